@echo off
rem Starts cnx with the Node that came with it. Delayed expansion would drop the mark from Book!Macro.
setlocal DisableDelayedExpansion
if not exist "%~dp0runtime\node.exe" goto alone
"%~dp0runtime\node.exe" "%~dp0dist\cli.js" %*
set "status=%errorlevel%"
if "%status%"=="0" exit /b 0

rem A window that Explorer opened closes with us. A double click gives no argument, and a dropped file gives its whole path.
if "%~1"=="" goto wait
if /i "%~1"=="%~f1" goto wait
exit /b %status%

:alone
echo cnx.cmd needs the folder that it came in. Right-click the zip file, choose Extract All, and start cnx.cmd from the new folder. 1>&2
set "status=2"

:wait
pause
exit /b %status%
