'MacroName:Headings
'MacroDescription:Shared code for names, titles and subjects. Other macros include it; it does not run by itself.

Option Explicit

'$Include: "Library!Abbreviations"

' ASCII, which a dialog can show: diacritics go, and letters such as the Polish l are spelled plainly.
Function Unaccented(s$) As String
  Const SPECIAL_LETTERS = "|159 00DF ss|161 0141 L|162 00D8 O|163 0110 D|164 00DE Th|165 00C6 Ae|166 0152 Oe|172 01A0 O|173 01AF U|177 0142 l|178 00F8 o|179 0111 d|180 00FE th|181 00E6 ae|182 0153 oe|184 0131 i|186 00F0 d|188 01A1 o|189 01B0 u|"
  Dim result$, i%
  If Not (s$ Like "*[! -~]*") And InStr(s$, "&#x") = 0 Then
    Unaccented = s$
    Exit Function
  End If
  i = 1
  Do While i <= Len(s$)
    If Mid$(s$, i, 8) Like "&[#]x????;" Then
      result = result & Before(After(SPECIAL_LETTERS, " " & Mid$(s$, i + 3, 4) & " "), "|")
      i = i + 7
    ElseIf Asc(Mid$(s$, i, 1)) > 127 Then
      result = result & Mid$(Before(After(SPECIAL_LETTERS, "|" & Asc(Mid$(s$, i, 1)) & " "), "|"), 6)
    Else
      result = result & Mid$(s$, i, 1)
    End If
    i = i + 1
  Loop
  Unaccented = result
End Function

Function Folded(s$) As String
  Folded = LCase$(Unaccented(s$))
End Function

' Takes off the punctuation that only ends a subfield. The period of an initial or an abbreviation stays.
Function WithoutPunctuation(s$) As String
  Dim result$
  result = WithoutEnding(s$, " ,:;/=")
  If EndsWith(result, ".") And Not EndsInAbbreviation(result) Then result = RTrim$(Left$(result, Len(result) - 1))
  WithoutPunctuation = result
End Function

' What a field names, as the last two digits of its kind of tag: 00 a person, 10 a body, 11 a meeting,
' 30 a title, 50 a topic, 51 a place, 55 a genre, 80 a subdivision. Nothing for any other field.
Function HeadingKind(field$) As String
  Dim tag$
  tag = Left$(field$, 3)
  If IsAuthority() Then
    If tag Like "[1457][01]0" Or tag Like "[1457]11" Or tag Like "[1457]30" Or tag Like "[1457]5[015]" Then HeadingKind = Right$(tag, 2)
    If tag Like "[1457]8[0125]" Then HeadingKind = "80"
  ElseIf tag Like "[1678][01]0" Or tag Like "[1678]11" Or tag Like "[1678]30" Or tag Like "65[015]" Or tag = "751" Then
    HeadingKind = Right$(tag, 2)
  ElseIf tag Like "24[023567]" Or tag Like "4[49]0" Or tag = "740" Then
    HeadingKind = "30"
  End If
End Function

' The codes of the subfields that make up a heading, as a pattern: no relators, numbering, subdivisions or links.
Function HeadingCodes(field$) As String
  Select Case HeadingKind(field$)
    Case "00"
      HeadingCodes = "[a-dfgj-t]"
    Case "10"
      HeadingCodes = "[a-dfgk-t]"
    Case "11"
      HeadingCodes = "[ac-gklnpqst]"
    Case "30"
      If field$ Like "24[2567]*" Then HeadingCodes = "[anp]" Else HeadingCodes = "[adfgk-t]"
    Case "80"
      HeadingCodes = "[vxyz]"
    Case Else
      HeadingCodes = "[ab]"
  End Select
End Function

' The field less an initial article, which an indicator measures in characters.
Function WithoutArticle(field$) As String
  Dim skipped%, title$, i%
  WithoutArticle = field$
  If IsAuthority() Then
    If field$ Like "[145]30*" Then skipped = Val(Mid$(field$, 5, 1))
  ElseIf field$ Like "[167]30*" Or field$ Like "740*" Then
    skipped = Val(Mid$(field$, 4, 1))
  ElseIf field$ Like "24[0235]*" Or field$ Like "440*" Or field$ Like "830*" Then
    skipped = Val(Mid$(field$, 5, 1))
  End If
  title = Subfield(field$, "a")
  If skipped = 0 Or title = "" Then Exit Function
  For i = 1 To skipped
    If Left$(title, 8) Like "&[#]x????;" Then title = Mid$(title, 9) Else title = Mid$(title, 2)
  Next i
  WithoutArticle = Left$(field$, 5) & Before(Mid$(field$, 6), Subfield(field$, "a")) & title & After(Mid$(field$, 6), Subfield(field$, "a"))
End Function

Function HeadingText(field$) As String
  HeadingText = WithoutPunctuation(SubfieldText(WithoutArticle(field$), HeadingCodes(field$)))
End Function

' The field at the cursor if it holds a heading or a title, else nothing.
Function HeadingAtCursor() As String
  Dim field$
  field = ReadRow(CS.CursorRow)
  If HeadingKind(field) <> "" And Swapped(HeadingText(field), Fill, "") <> "" Then HeadingAtCursor = field
End Function

' The title part of a name and title heading, as a field with this tag and these indicators.
Function TitlePart(field$, start$) As String
  If Subfield(field$, "t") <> "" Then TitlePart = start$ & Trim$(After(field$, Delimiter & "t"))
End Function

Function NamePart(field$) As String
  NamePart = RTrim$(Before(field$, Delimiter & "t"))
End Function

' The romanized statement of publication, from 264 or 260.
Function Imprint() As String
  Dim n%
  Imprint = RomanField("260")
  For n = FieldCount("264") To 1 Step -1
    If ReadField("264", n) Like "264?1*" And Not IsOtherScript(ReadField("264", n)) Then Imprint = ReadField("264", n)
  Next n
End Function

' The heading at the cursor, once the client is logged on. Nothing, with a message, if either fails.
Function HeadingToBrowse() As String
  If LacksRecord() Then Exit Function
  If HeadingAtCursor() = "" Then
    Warn "Put the cursor in a name, title or subject field."
    Exit Function
  End If
  If Not CS.IsOnline Then CS.Logon "", "", ""
  If CS.IsOnline Then HeadingToBrowse = HeadingAtCursor() Else Warn "Log on first."
End Function
