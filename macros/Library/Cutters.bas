'MacroName:Cutters
'MacroDescription:Shared code for Cutter numbers. Other macros include it; it does not run by itself.

Option Explicit

'$Include: "Library!Headings"

' Letters and digits, with one blank between words, so that a short name files before a longer one.
Function FilingForm(s$) As String
  Dim plain$, result$, i%
  plain = Folded(s$)
  For i = 1 To Len(plain)
    If Mid$(plain, i, 1) Like "[a-z0-9]" Then
      result = result & Mid$(plain, i, 1)
    ElseIf Mid$(plain, i, 1) Like "[- ,./]" And result Like "*[! ]" Then
      result = result & " "
    End If
  Next i
  FilingForm = RTrim$(result)
End Function

' The subject at the cursor, as for a biography; else the main entry; else the title. Nothing, with a message, if none will do.
Function WordsToCutter() As String
  Dim field$, words$
  field = HeadingAtCursor()
  If Not (field Like "6*") Then field = RomanField("1..")
  If IsPrompt(field) Then field = RomanField("245")
  If Not IsOtherScript(Subfield(field, "a")) Then words = FilingForm(HeadingText(field))
  If words = "" Then Warn "The record has no main entry or title in the Latin alphabet to make a Cutter number from."
  WordsToCutter = words
End Function

' The library's own call number field, with a class number from the national field if it has none. Nothing if neither has one.
Function CallNumberField(localTag$, nationalTag$) As String
  Dim field$, classNumber$
  field = ReadField(localTag$, 1)
  If Subfield(field, "a") = "" Then
    ' Slashes and primes only mark where a Dewey number may be cut short.
    classNumber = Swapped(Swapped(Subfield(ReadField(nationalTag$, 1), "a"), "/", ""), "'", "")
    If classNumber Like "*#*" Then field = localTag$ & "  " & classNumber Else field = ""
  End If
  CallNumberField = field
End Function

' Sets subfield b, which follows the class number, and keeps the rest.
Sub SetItemNumber(field$, item$)
  Dim result$, part$, i%
  result = KeepSubfields(field$, "a")
  AppendSubfield result, "b", item$
  For i = 1 To SubfieldCount(field$)
    part = SubfieldAt(field$, i)
    If Not (part Like "[ab]*") Then AppendSubfield result, Left$(part, 1), Mid$(part, 2)
  Next i
  If result = ReadField(Left$(result, 3), 1) Then Exit Sub
  If Subfield(field$, "b") <> "" Then
    If MsgBox("Replace " & Subfield(field$, "b") & " with " & item$ & " in field " & Left$(field$, 3) & "?", 4 + 32 + 256, MacroTitle) <> 6 Then Exit Sub
  End If
  CS.SetField 1, result
End Sub

' The Cutter number of the last entry that does not file after the words. The table may be in any order.
Function CutterFromTable(path$, words$) As String
  Dim channel%, entry$, gap%, letters$, best$, number$
  channel = FreeFile
  Open path$ For Input As #channel
  Do While Not Eof(channel)
    Line Input #channel, entry
    If StartsWith(entry, Chr$(239) & Chr$(187) & Chr$(191)) Then entry = Mid$(entry, 4)
    If LCase$(Left$(LTrim$(entry), 1)) = Left$(words$, 1) Then
      entry = Trim$(Swapped(entry, Chr$(9), " "))
      For gap = Len(entry) To 1 Step -1
        If Mid$(entry, gap, 1) = " " Then Exit For
      Next gap
      letters = FilingForm(Left$(entry, gap))
      If entry Like "*#" And letters <= words$ And letters > best Then
        best = letters
        number = Mid$(entry, gap + 1)
      End If
    End If
  Loop
  Close #channel
  If number Like "#*" Then number = UCase$(Left$(words$, 1)) & number
  CutterFromTable = number
End Function

Sub AddDeweyCutter(fileName$)
  Dim words$, cutter$, field$
  If LacksBibliographic() Then Exit Sub
  If Dir$(TablePath(fileName$)) = "" Then
    Warn "This macro needs your library's copy of the " & MacroTitle & " table, which cannot be supplied with it." & Chr$(10) & Chr$(10) & _
      "Save the table as plain text in" & Chr$(10) & TablePath(fileName$) & Chr$(10) & _
      "In cnx, drive C: is the folder drives/C in your profile (see --home)." & Chr$(10) & Chr$(10) & _
      "Give one entry a line: its letters, a tab or a blank, and its number, as in ""Cath 123"" or ""Smith, J. S456""."
    Exit Sub
  End If

  words = WordsToCutter()
  If words = "" Then Exit Sub
  cutter = CutterFromTable(TablePath(fileName$), words)
  field = CallNumberField("092", "082")
  If cutter = "" Then
    Warn fileName$ & " has no entry for """ & words & """. Each line must hold an entry's letters and then its number."
  ElseIf field = "" Then
    Tell "The Cutter number is " & cutter & ". To have it added, put a class number in field 092 or 082."
  Else
    SetItemNumber field, cutter
  End If
End Sub
