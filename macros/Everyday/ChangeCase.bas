'MacroName:ChangeCase
'MacroDescription:Changes the selection, the subfield or the field to sentence case, title case, capitals or small letters. Knows Latin, Greek and Cyrillic.

Option Explicit

'$Include: "Library!Common"

Const SENTENCE_CASE = 0
Const TITLE_CASE = 1
Const UPPER_CASE = 2
Const LOWER_CASE = 3

Const SELECTION_SCOPE = 0
Const SUBFIELD_SCOPE = 1

Const DELIMITER_CODE = &H1C2
Const MINOR_WORDS = " a an and as at but by for from in into nor of on or the to with "

' The field as Unicode code points, one for each column.
Dim Letters() As Long
Dim Length As Integer
Dim SelectionLength As Integer

'--- Letters

' What must be added to a capital to get its small letter; 0 for any other character.
Function CaseGap(code&) As Long
  Select Case code&
    Case &H41 To &H5A, &HC0 To &HD6, &HD8 To &HDE, &H391 To &H3A9, &H410 To &H42F
      CaseGap = 32
    Case &H400 To &H40F
      CaseGap = 80
    Case &H100 To &H12F, &H132 To &H137, &H14A To &H177, &H1A0, &H218 To &H21B, &H460 To &H481, &H48A To &H4BF, &H4D0 To &H4FF, &H1E00 To &H1E95, &H1EA0 To &H1EFF
      CaseGap = 1 - code& Mod 2
    Case &H139 To &H148, &H179 To &H17E, &H1AF, &H1CD To &H1DC
      CaseGap = code& Mod 2
    Case &H386
      CaseGap = 38
    Case &H388 To &H38A
      CaseGap = 37
    Case &H38C
      CaseGap = 64
    Case &H38E, &H38F
      CaseGap = 63
  End Select
End Function

Function Capital(code&) As Long
  Dim gap&, i%
  Capital = code&
  For i = 1 To 7
    gap = Val(GetField$("32 1 80 37 38 63 64", i, " "))
    If CaseGap(code& - gap) = gap Then Capital = code& - gap
  Next i
  If code& = &H3C2 Then Capital = &H3A3
  If code& = &H131 Then Capital = Asc("I")
End Function

Function IsLetter(code&) As Integer
  IsLetter = CaseGap(code&) > 0 Or Capital(code&) <> code& Or code& = &HDF
End Function

' Digits, apostrophes, the signs of romanization and diacritics do not end a word.
Function IsInWord(column%) As Integer
  If column% < 6 Or column% > Length Then Exit Function
  Select Case Letters(column%)
    Case &H27, &H30 To &H39, &H2B9 To &H36F, &H2019, &HFE20& To &HFE23&
      IsInWord = TRUE
    Case Else
      IsInWord = IsLetter(Letters(column%))
  End Select
End Function

'--- The field

' A plain read gives the same code for a precomposed e-acute as for a hacek. While the field holds
' one character from outside the client's table, every character comes as an exact reference.
Sub ReadLetters(row%)
  Dim field$, i%, size%
  CS.CursorColumn = 6
  CS.EndCell
  CS.InsertText "&#x2063;"
  CS.GetFieldLineUnicode row%, field
  CS.Backspace

  ReDim Letters(Len(field))
  Length = 0
  i = 1
  Do While i <= Len(field) - 8
    Length = Length + 1
    Letters(Length) = Asc(Mid$(field, i, 1))
    size = 1
    If Mid$(field, i, 8) Like "&[#]x????;" Or Mid$(field, i, 9) Like "&[#]x?????;" Then
      size = InStr(i, field, ";") - i + 1
      Letters(Length) = Val("&H" & Mid$(field, i + 3, size - 4))
      If Letters(Length) < 0 Then Letters(Length) = Letters(Length) + 65536
    End If
    i = i + size
  Loop
End Sub

Function Spelling(first%, last%) As String
  Dim result$, i%
  For i = first% To last%
    If Letters(i) < 128 Then result = result & Chr$(Letters(i)) Else result = result & Reference(Letters(i))
  Next i
  Spelling = result
End Function

' The column of the delimiter that starts the subfield at a column, or 6.
Function SubfieldStart(column%) As Integer
  Dim i%
  i = column%
  If i > Length Then i = Length
  If i < 6 Then i = 6
  Do While i > 6 And Letters(i) <> DELIMITER_CODE
    i = i - 1
  Loop
  SubfieldStart = i
End Function

Function SubfieldEnd(start%) As Integer
  Dim i%
  For i = start% + 1 To Length
    If Letters(i) = DELIMITER_CODE Then Exit For
  Next i
  SubfieldEnd = i - 1
End Function

'--- Changing case

' The last character before a column, past blanks, quotation marks and subfield codes.
Function MarkBefore(column%) As String
  Dim i%
  For i = column% - 1 To 6 Step -1
    If Letters(i) <> DELIMITER_CODE And Letters(i - 1) <> DELIMITER_CODE And Not (Spelling(i, i) Like "[ ""([]") Then
      MarkBefore = Spelling(i, i)
      Exit Function
    End If
  Next i
End Function

Function TakesCapital(style%, first%, last%, isOpening%) As Integer
  Dim word$
  word = Spelling(first%, last%)
  If style% = LOWER_CASE Then
    TakesCapital = FALSE
  ElseIf isOpening% Or MarkBefore(first%) Like "[.?!=]" Then
    TakesCapital = TRUE
  ElseIf style% = TITLE_CASE Then
    TakesCapital = InStr(MINOR_WORDS, " " & word & " ") = 0 Or MarkBefore(first%) = ":"
  Else
    TakesCapital = (word = "i" Or word Like "i'*") And FixedValue("Lang") = "eng"
  End If
End Function

Sub ChangeWord(style%, first%, last%, isOpening%)
  Dim i%
  For i = first% To last%
    If style% = UPPER_CASE Then Letters(i) = Capital(Letters(i)) Else Letters(i) = Letters(i) + CaseGap(Letters(i))
  Next i
  If style% = UPPER_CASE Then Exit Sub

  ' A Greek word ends in its own form of sigma.
  If Letters(last%) = &H3C3 And last% > first% And Not IsInWord(last% + 1) Then Letters(last%) = &H3C2
  If Not TakesCapital(style%, first%, last%, isOpening%) Then Exit Sub
  i = first%
  Do While i < last% And Not IsLetter(Letters(i)) And Not (Spelling(i, i) Like "#")
    i = i + 1
  Loop
  Letters(i) = Capital(Letters(i))
  If style% = TITLE_CASE And Spelling(first%, last%) Like "O'[a-z][a-z]*" Then Letters(first% + 2) = Capital(Letters(first% + 2))
End Sub

Sub ChangeWords(style%, first%, last%, opensWithCapital%)
  Dim start%, i%, isOpening%
  isOpening = opensWithCapital%
  For i = first% To last%
    If IsInWord(i) And Letters(i - 1) <> DELIMITER_CODE Then
      If start = 0 Then start = i
      If i = last% Or Not IsInWord(i + 1) Then
        ChangeWord style%, start, i, isOpening
        isOpening = FALSE
        start = 0
      End If
    End If
  Next i
End Sub

' Other title information and the "by" of a statement of responsibility go on with the title's sentence.
Sub ChangeSubfield(style%, start%, skipsCodes%)
  Dim code$
  code = "a"
  If Letters(start%) = DELIMITER_CODE And start% < Length Then code = Spelling(start% + 1, start% + 1)
  If skipsCodes% And code Like "[0-24-9uw]" Then Exit Sub
  ChangeWords style%, start%, SubfieldEnd(start%), Not (Spelling(1, 2) = "24" And code Like "[bch]")
End Sub

Sub ChangeScope(style%, scope%, column%)
  Dim start%
  If scope% = SELECTION_SCOPE Then
    ChangeWords style%, column%, column% + SelectionLength - 1, TRUE
  ElseIf scope% = SUBFIELD_SCOPE Then
    ChangeSubfield style%, SubfieldStart(column%), FALSE
  Else
    start = 6
    Do While start <= Length
      ChangeSubfield style%, start, TRUE
      start = SubfieldEnd(start) + 1
    Loop
  End If
End Sub

' 0 unless the selection lies in one field's data, and the client can tell a macro what it holds.
Function MeasureSelection() As Integer
  Dim selected$
  If Not CS.GetSelectedText(selected) Or CS.CursorColumn < 6 Then Exit Function
  If InStr(selected, Chr$(13)) = 0 And selected <> "Data contains non-latin script" Then MeasureSelection = Len(selected)
End Function

Function OnCaseEvent(id$, action%, value&) As Integer
  If action% = 1 And SelectionLength = 0 Then DlgEnable "InSelection", 0
End Function

Sub Main
  Dim row%, column%, field$, original$

  Connect "Change case"
  If LacksRecord() Then Exit Sub
  row = CS.CursorRow
  column = CS.CursorColumn
  field = ReadRow(row)
  If IsPrompt(field) Or field Like "00*" Then
    Warn "Put the cursor in a field that holds text."
    Exit Sub
  ElseIf CS.IsHeadingControlled(row) Then
    Warn "This heading is controlled. Uncontrol it first."
    Exit Sub
  End If
  SelectionLength = MeasureSelection()

  Begin Dialog CaseDialog 200, 94, "Change case in field " & Left$(field, 3), .OnCaseEvent
    GroupBox 6, 6, 88, 62, "Change to"
    OptionGroup .Style
      OptionButton 12, 17, 76, 12, "&Sentence case"
      OptionButton 12, 29, 76, 12, "&Title Case"
      OptionButton 12, 41, 76, 12, "&UPPER CASE"
      OptionButton 12, 53, 76, 12, "&lower case"
    GroupBox 100, 6, 94, 62, "In"
    OptionGroup .Scope
      OptionButton 106, 17, 82, 12, "the s&election", .InSelection
      OptionButton 106, 29, 82, 12, "this su&bfield"
      OptionButton 106, 41, 82, 12, "the whole &field"
    OKButton 90, 74, 50, 14
    CancelButton 144, 74, 50, 14
  End Dialog
  Dim choice As CaseDialog

  If SelectionLength = 0 Then choice.Scope = SUBFIELD_SCOPE
  If Dialog(choice) = 0 Then Exit Sub

  ReadLetters row
  original = Spelling(1, Length)
  ChangeScope (choice.Style), (choice.Scope), column
  If Spelling(1, Length) <> original Then CS.SetFieldLine row, Spelling(1, Length)
  CS.CursorColumn = column
End Sub
