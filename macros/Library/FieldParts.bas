'MacroName:FieldParts
'MacroDescription:Shared code that takes a field apart and finds the punctuation at the end of each subfield. Other macros include it; it does not run by itself.

Option Explicit

'$Include: "Library!Abbreviations"

' The subfields of the field in hand, counted from 1. Tails holds the invisible marks that end right-to-left text.
Dim Codes() As String
Dim Texts() As String
Dim Tails() As String
Dim PartCount As Integer

Sub TakeApart(field$)
  Dim part$, i%
  PartCount = SubfieldCount(field$)
  ReDim Codes(PartCount)
  ReDim Texts(PartCount)
  ReDim Tails(PartCount)
  For i = 1 To PartCount
    part = SubfieldAt(field$, i)
    Do While Right$(part, 8) Like "&[#]x20[02][A-F];"
      Tails(i) = Right$(part, 8) & Tails(i)
      part = Left$(part, Len(part) - 8)
    Loop
    Codes(i) = Left$(part, 1)
    Texts(i) = RTrim$(Mid$(part, 2))
  Next i
End Sub

' Unlike AppendSubfield, this keeps an empty subfield, which may be a prompt.
Function PutTogether(start$) As String
  Dim result$, i%
  For i = 1 To PartCount
    If i > 1 Or Codes(i) <> "a" Then result = result & " " & Delimiter & Codes(i)
    result = result & " " & Texts(i) & Tails(i)
  Next i
  PutTogether = start$ & Mid$(result, 2)
End Function

' The mark that parts a text from the next element, with its blank if it has one: " :", ",", and so on. Never a period.
Function EndingMark(s$) As String
  Dim size%
  If Right$(s$, 8) Like "&[#]x06[01][BC];" Then
    ' The Arabic comma and semicolon.
    size = 8
  ElseIf s$ Like "*[,:=]" Or s$ Like "* [/+]" Or (s$ Like "*;" And Not EndsInReference(s$)) Then
    size = 1
  ElseIf s$ Like "*/" And InStr(LastWord(s$), "//") = 0 Then
    size = 1
  End If
  If size > 0 Then EndingMark = Mid$(s$, Len(RTrim$(Left$(s$, Len(s$) - size))) + 1)
End Function

' Whether a text ends in a period that belongs to no abbreviation, initial or ellipsis. It may stand inside a closing quotation mark.
Function HasClosingPeriod(s$) As Integer
  If s$ Like "*.""" Then
    HasClosingPeriod = Not EndsInAbbreviation(Left$(s$, Len(s$) - 1))
  ElseIf s$ Like "*." Then
    HasClosingPeriod = Not EndsInAbbreviation(s$)
  End If
End Function
