'MacroName:Tables
'MacroDescription:Shared code for data files in the Macros folder. Other macros include it after Library!Common.

Option Explicit

Function TablePath(fileName$) As String
  TablePath = Environ$("APPDATA") & "\OCLC\Connex\Macros\" & fileName$
End Function

' The whole of a table of up to 32,000 bytes, with a line feed before and after every line.
' One read and then InStr is far quicker than reading line by line. Nothing, with a message, if it is missing.
Function LoadTable(fileName$) As String
  Dim channel%, contents$
  If Dir$(TablePath(fileName$)) = "" Then
    Warn "The table " & fileName$ & " is missing. Copy it from the bundled OCLC book to the folder of this macro, or to " & TablePath("")
    Exit Function
  End If
  channel = FreeFile
  Open TablePath(fileName$) For Binary Access Read As #channel
  contents = Space$(Lof(channel))
  Get #channel, 1, contents
  Close #channel
  LoadTable = Chr$(10) & contents & Chr$(10)
End Function

' The rest of the line whose first column is this key, or nothing.
Function LookUp(table$, key$) As String
  Dim start%, rest$
  start = InStr(table$, Chr$(10) & key$ & Chr$(9))
  If start = 0 Then Exit Function
  start = start + Len(key$) + 2
  rest = Mid$(table$, start, InStr(start, table$, Chr$(10)) - start)
  LookUp = Before(rest, Chr$(13))
End Function
