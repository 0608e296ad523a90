'MacroName:PunctuationRemove
'MacroDescription:Removes the punctuation that ends subfields and fields, as the PCC's rules for minimal punctuation allow, and sets Desc. Works on a bibliographic record or a save file list.

Option Explicit

'$Include: "Library!Punctuation"

Function IsIsbd() As Integer
  IsIsbd = Not (FixedValue("Desc") & " " Like "[ n]*")
End Function

Function WithoutPeriod(s$) As String
  WithoutPeriod = s$
  If Not HasClosingPeriod(s$) Then Exit Function
  If s$ Like "*""" Then WithoutPeriod = Left$(s$, Len(s$) - 2) & """" Else WithoutPeriod = RTrim$(Left$(s$, Len(s$) - 1))
End Function

' Takes off parentheses that go around the whole text, or half of a pair that it shares with a neighbor.
Function WithoutParentheses(s$) As String
  Dim depth%, i%
  WithoutParentheses = s$
  For i = 1 To Len(s$)
    If Mid$(s$, i, 1) = "(" Then depth = depth + 1
    If Mid$(s$, i, 1) = ")" Then depth = depth - 1
    If depth = 0 And i < Len(s$) And s$ Like "(*" Then Exit Function
  Next i
  If s$ Like "(*)" And depth = 0 Then WithoutParentheses = Mid$(s$, 2, Len(s$) - 2)
  If s$ Like "(*" And depth > 0 Then WithoutParentheses = Mid$(s$, 2)
  If s$ Like "*)" And depth < 0 Then WithoutParentheses = Left$(s$, Len(s$) - 1)
End Function

' The subfield code cannot say that what follows is a parallel element or a second title, so that mark moves to its start.
Function MovesOn(tag$, mark$, nextCode$) As Integer
  MovesOn = Trim$(mark$) = "=" Or (tag$ & nextCode$ = "245b" And mark$ = " ;" And IsIsbd())
End Function

Sub RemoveBetween(tag$, i%, following%)
  Dim expected$, mark$
  expected = MarkBetween(tag$, Codes(i%), Codes(following%))
  If expected = "" Then Exit Sub
  mark = EndingMark(Texts(i%))
  If mark <> "" Then
    Texts(i%) = Left$(Texts(i%), Len(Texts(i%)) - Len(mark))
    If MovesOn(tag$, mark, Codes(following%)) Then Texts(following%) = Trim$(mark) & " " & Texts(following%)
  ElseIf HasClosingPeriod(Texts(i%)) Then
    ' In ISBD a period before 245 subfield b starts another work's title, and has to stay.
    If tag$ & Codes(following%) = "245b" And IsIsbd() Then Exit Sub
    If expected = "." Or Not IsMinimal() Then Texts(i%) = WithoutPeriod(Texts(i%))
  End If
End Sub

Sub RemoveFromField(field$)
  Dim tag$, following%, i%
  tag = Left$(field$, 3)
  For i = 1 To PartCount
    If IsText(tag, i) Then
      following = NextText(tag, i)
      If following > 0 Then
        RemoveBetween tag, i, following
      Else
        ' An open imprint or extent may end in the mark of an element that is still to come.
        If tag Like "26[04]" Or tag = "300" Or tag = "020" Then Texts(i) = Left$(Texts(i), Len(Texts(i)) - Len(EndingMark(Texts(i))))
        ' A summary is prose, and keeps the period of its last sentence. A 210 is all abbreviations.
        If tag <> "520" And tag <> "210" Then Texts(i) = WithoutPeriod(Texts(i))
      End If
      If IsEnclosed(tag, i) Then Texts(i) = WithoutParentheses(Texts(i))
    End If
  Next i
End Sub

' Desc "a" also says that the record follows AACR2, so that fact moves to field 040.
Sub SetDesc
  If FixedValue("Desc") = "a" And Not FollowsRules("rda") Then AddRules "aacr/2"
  If IsIsbd() Then SetFixedValue "Desc", "c" Else SetFixedValue "Desc", "n"
End Sub

Sub Main
  Dim field$, row%

  Connect "Remove punctuation"
  If Not HasFirstRecord() Then Exit Sub
  Do
    row = 0
    field = NextField(row)
    Do While field <> ""
      RemoveFromField field
      WriteParts row, Left$(field, 5), field
      field = NextField(row)
    Loop
    SetDesc
  Loop While HasNextRecord()
End Sub
