'MacroName:Lesson2Lists
'MacroDescription:Lesson 2: loop over a list. Opens each record of a save file list, and reports those with no subject heading.

Option Explicit

' A variable outside any procedure is shared by all of them.
Dim CS As Object

' A function returns what is assigned to its name. Define it above its first use.
Function TitleProper() As String
  Dim field As String
  CS.GetField "245", 1, field
  ' GetField without "CS." is Basic's own: it cuts a string at a separator, here the delimiter.
  If Left(field, 3) = "245" Then TitleProper = Trim(GetField(Mid(field, 6), 1, Chr(223))) Else TitleProper = "(no title in Latin letters)"
End Function

Sub Main
  Dim field As String
  Dim report As String
  Dim total As Integer
  Dim hasRecord As Integer

  Set CS = CreateObject("Connex.Client")

  ' 7 and 21 are the lists of the online and the local save file. "cnx run --list" gives a 21.
  If CS.ItemType <> 7 And CS.ItemType <> 21 Then
    MsgBox "Open a list of bibliographic records from a save file first."
    Exit Sub
  End If

  ' GetFirstItem opens the first record. GetNextItem swaps it for the next, and is FALSE after the last.
  hasRecord = CS.GetFirstItem
  Do While hasRecord
    total = total + 1
    ' A string holds 32,767 characters at most, and a message box shows far fewer.
    If Not CS.GetField("6..", 1, field) And Len(report) < 800 Then report = report & Chr(10) & total & ". " & TitleProper()
    hasRecord = CS.GetNextItem
  Loop

  ' The last record is still open. FALSE closes it without saving.
  If total > 0 Then CS.CloseRecord FALSE

  If report = "" Then report = " none"
  MsgBox "Records read: " & total & ". Without a subject:" & report

  ' Try this: read only the selected entries, with GetFirstSelectedItem and GetNextSelectedItem.
End Sub
