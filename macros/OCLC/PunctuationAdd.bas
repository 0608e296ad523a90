'MacroName:PunctuationAdd
'MacroDescription:Adds ISBD punctuation and final periods where they are missing, and sets Desc. Works on a bibliographic record or a save file list.

Option Explicit

'$Include: "Library!Punctuation"

' Whether the field ends in a period, given its last subfield of text.
Function TakesPeriod(field$, code$, s$) As Integer
  Dim tag$
  tag = Left$(field$, 3)
  If IsAccessPoint(tag) Then
    ' FAST headings go without.
    TakesPeriod = Not (s$ Like "*[)]" Or s$ Like "*]" Or Subfield(field$, "2") Like "fast*")
    Exit Function
  End If

  Select Case tag
    Case "242", "245", "250", "254", "255", "256", "351", "352", "362"
      TakesPeriod = TRUE
    Case "260", "264"
      TakesPeriod = code$ = "c" And Not (field$ Like "264?4*" Or s$ Like "*[)>]" Or s$ Like "*]")
    Case "300"
      ' RDA's "cm" is a symbol, so its period only leads on to a series statement.
      If FieldCount("4[49]0") > 0 Then TakesPeriod = TRUE Else TakesPeriod = s$ Like "*[cm]m" And Not FollowsRules("rda")
    Case "510", "535", "536", "542", "565", "583", "586"
      TakesPeriod = FALSE
    Case "500" To "589"
      TakesPeriod = Not (field$ Like "5051*" Or s$ Like "*>" Or Subfield(field$, "2") <> "")
  End Select
End Function

Function WithMark(s$, mark$) As String
  WithMark = s$
  If EndingMark(s$) <> "" Or mark$ = "" Or mark$ = "~" Then Exit Function
  If mark$ = "." Then
    If s$ Like "*[!.?!]""" Then WithMark = Left$(s$, Len(s$) - 1) & ".""" Else WithMark = WithPeriod(s$)
  ElseIf mark$ = "," And s$ Like "*&[#]x06[2-4]?;" Then
    WithMark = s$ & "&#x060C;"
  ElseIf Not (mark$ = "," And s$ Like "*-") Then
    WithMark = s$ & mark$
  End If
End Function

Sub AddParentheses(tag$)
  Dim first%, i%
  For i = 1 To PartCount
    If IsEnclosed(tag$, i) And Not IsEnclosed(tag$, i - 1) Then first = i
    If IsEnclosed(tag$, i) And Not IsEnclosed(tag$, i + 1) Then
      If Not (Texts(first) Like "(*" Or EndingMark(Texts(i)) <> "" Or HasClosingPeriod(Texts(i))) Then
        Texts(first) = "(" & Texts(first)
        If Not (Texts(i) Like "*)") Or Mid$(Texts(i), 2) Like "*(*" Then Texts(i) = Texts(i) & ")"
      End If
    End If
  Next i
End Sub

' Whether a period or parentheses already do the work of the usual mark.
Function IsSeparated(tag$, i%, following%) As Integer
  If HasClosingPeriod(Texts(i%)) Then
    IsSeparated = Not IsMinimal() Or (tag$ & Codes(following%) = "245b" And FixedValue("Desc") = "c")
  Else
    IsSeparated = IsEnclosed(tag$, i%) And IsEnclosed(tag$, following%) And Texts(following%) Like "(*"
  End If
End Function

Sub AddBetween(tag$, i%, following%)
  Dim mark$
  mark = MarkBetween(tag$, Codes(i%), Codes(following%))
  If mark <> "" And Texts(following%) Like "[=;] *" And EndingMark(Texts(i%)) = "" Then
    ' A mark that was kept at the start of the next subfield goes back.
    Texts(i%) = Texts(i%) & " " & Left$(Texts(following%), 1)
    Texts(following%) = LTrim$(Mid$(Texts(following%), 2))
  ElseIf Not IsSeparated(tag$, i%, following%) Then
    Texts(i%) = WithMark(Texts(i%), mark)
  End If
End Sub

Sub AddToField(field$)
  Dim tag$, following%, i%
  tag = Left$(field$, 3)
  AddParentheses tag
  For i = 1 To PartCount
    If IsText(tag, i) Then
      following = NextText(tag, i)
      If following > 0 Then
        AddBetween tag, i, following
      ElseIf TakesPeriod(field$, Codes(i), Texts(i)) Then
        Texts(i) = WithMark(Texts(i), ".")
      End If
    End If
  Next i
End Sub

' A record whose Desc does not say "punctuation omitted" keeps its code.
Sub SetDesc
  If Not IsMinimal() Then Exit Sub
  If FollowsRules("aacr/2") Then
    CS.SetField 1, Swapped(ReadField("040", 1), " " & Delimiter & "e aacr/2", "")
    SetFixedValue "Desc", "a"
  Else
    SetFixedValue "Desc", "i"
  End If
End Sub

Sub Main
  Dim field$, row%

  Connect "Add punctuation"
  If Not HasFirstRecord() Then Exit Sub
  Do
    row = 0
    field = NextField(row)
    Do While field <> ""
      AddToField field
      WriteParts row, Left$(field, 5), field
      field = NextField(row)
    Loop
    SetDesc
  Loop While HasNextRecord()
End Sub
