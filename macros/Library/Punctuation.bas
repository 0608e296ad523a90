'MacroName:Punctuation
'MacroDescription:The rules that PunctuationAdd and PunctuationRemove share. Other macros include it; it does not run by itself.

' The fields and marks follow the PCC Guidelines for Minimally Punctuated MARC Bibliographic Records, ISBD,
' and the input conventions of MARC 21. To change a rule, edit MarksOf or EnclosedCodes.

Option Explicit

'$Include: "Library!FieldParts"

Dim IsInList As Integer
Dim SkippedHeadings As Integer

' Numbers, codes, links, uncontrolled terms, and obsolete and local fields are left alone.
Function IsPunctuated(tag$) As Integer
  If tag$ Like "[5-8]9#" Or tag$ Like "26[123]" Or tag$ = "305" Or tag$ = "653" Or tag$ Like "75[38]" Then Exit Function
  IsPunctuated = tag$ Like "[1-7]##" Or tag$ Like "8[0-3]#" Or InStr("015 020 024 027 028", tag$) > 0
End Function

' In such a record, a period in the middle of a field belongs to an abbreviation, even one that we do not know.
Function IsMinimal() As Integer
  IsMinimal = FixedValue("Desc") Like "[cn]"
End Function

Function IsAccessPoint(tag$) As Integer
  IsAccessPoint = tag$ Like "[168]##" Or tag$ Like "7[0-5]#"
End Function

' Each rule is two subfield codes and the mark that goes between them. "?" is any code. A mark of "~" is removed, but never added.
' Within a name, title or subject heading the punctuation is part of the heading, so there is no rule for it.
Function MarksOf(tag$) As String
  Select Case tag$
    Case "015", "020", "024", "027", "028"
      MarksOf = "qq ;|?c :|?q~"
    Case "242", "245"
      MarksOf = "np,|?b :|?c /|?n.|?p.|?f,|?k :|?s.|?h~"
    Case "246", "247"
      MarksOf = "i?:|np,|?b :|?n.|?p.|?f~"
    Case "250"
      MarksOf = "3?:|?b /"
    Case "255"
      MarksOf = "de ;|?b ;|?c~|?d~"
    Case "257"
      MarksOf = "aa ;"
    Case "260", "264"
      MarksOf = "3?:|?a ;|?b :|?c,|ef :|eg,|fg,|?e~"
    Case "300"
      MarksOf = "3?~|?b :|?c ;|?e +"
    Case "310", "321"
      MarksOf = "?b,"
    Case "351"
      MarksOf = "3?~|?a;|?b;"
    Case "440", "490"
      MarksOf = "3?:|np,|?n.|?p.|?v ;|?x,|?y,|?z,|?a."
    Case "506", "530", "540", "541"
      MarksOf = "3?~|?a;|?b;|?c;|?d;|?e;|?h;|?n;"
    Case "510"
      MarksOf = "3?~|?b,|?c,|?x,"
    Case "545"
      MarksOf = "3?~|?b."
    Case "533"
      MarksOf = "3?~|bb ;|?b.|?c :|?d,|?e.|?f.|?m.|?n."
    Case "534"
      MarksOf = "p?:|3?~|?b.|?c.|?e.|?f.|?k.|?l.|?m.|?n.|?t."
    Case "546"
      MarksOf = "3?~|?b;"
    Case "500" To "589"
      MarksOf = "3?~"
    Case "760" To "789"
      MarksOf = "i?:|?s.|?t.|?b.|?d.|?h.|?k.|?n.|?g~"
    Case "111", "611", "711"
      MarksOf = "i?:|3?~|?j,"
    Case "811"
      MarksOf = "3?:|?j,|?v ;|?x,"
    Case "800" To "830"
      MarksOf = "3?:|?e,|?v ;|?x,"
    Case Else
      If IsAccessPoint(tag$) Then MarksOf = "i?:|3?~|?e,"
  End Select
End Function

Function MarkBetween(tag$, first$, second$) As String
  Dim rules$, found%
  rules = "|" & MarksOf(tag$)
  found = InStr(rules, "|" & first$ & second$)
  If found = 0 Then found = InStr(rules, "|" & first$ & "?")
  If found = 0 Then found = InStr(rules, "|?" & second$)
  If found > 0 Then MarkBetween = Before(Mid$(rules, found + 3), "|")
End Function

' The subfields that stand in parentheses. Neighbors share one pair.
Function EnclosedCodes(tag$) As String
  EnclosedCodes = Before(After("|015q|020q|024q|027q|028q|210b|222b|246g|247g|255cde|260efg|490l|533f|534f|", "|" & tag$), "|")
End Function

Function IsEnclosed(tag$, i%) As Integer
  If i% < 1 Or i% > PartCount Then Exit Function
  IsEnclosed = Texts(i%) <> "" And InStr(EnclosedCodes(tag$), Codes(i%)) > 0
End Function

' Punctuation goes around identifiers, addresses and codes, never in them.
Function IsText(tag$, i%) As Integer
  If Texts(i%) = "" Then Exit Function
  If Codes(i%) Like "#" Then
    IsText = (Codes(i%) = "3" And i% = 1)
  ElseIf tag$ Like "7[6-8]#" Then
    IsText = Not (Codes(i%) Like "[eforuwxyz]")
  ElseIf tag$ Like "[35]##" Then
    IsText = Codes(i%) <> "u" And tag$ & Codes(i%) <> "581z" And tag$ & Codes(i%) <> "556z"
  Else
    IsText = Codes(i%) <> "w" And tag$ & Codes(i%) <> "242y"
  End If
End Function

' The next subfield of text after this one, or 0.
Function NextText(tag$, i%) As Integer
  Dim j%
  For j = i% + 1 To PartCount
    If IsText(tag$, j) Then Exit For
  Next j
  If j <= PartCount Then NextText = j
End Function

' Puts the field in hand in its row, if it differs from what it was. A controlled heading is only counted.
Sub WriteParts(row%, start$, original$)
  If PutTogether(start$) = original$ Then Exit Sub
  If CS.IsOnline Then
    If CS.IsHeadingControlled(row%) Then
      SkippedHeadings = SkippedHeadings + 1
      Exit Sub
    End If
  End If
  CS.SetFieldLine row%, PutTogether(start$)
End Sub

' Moves on to the next row with a field to punctuate, takes it apart, and gives it. Nothing after the last.
Function NextField(row%) As String
  Dim field$
  Do
    row% = row% + 1
    field = ReadRow(row%)
  Loop Until field = "" Or IsPunctuated(Left$(field, 3))
  TakeApart field
  If field <> "" Then NextField = PutTogether(Left$(field, 5))
End Function

'--- The records: the one on top, or each of a save file list in turn

Function HasFirstRecord() As Integer
  IsInList = (CS.ItemType = 7 Or CS.ItemType = 21)
  If IsInList Then
    If MsgBox("Change and save every record of this list?", 4 + 32, MacroTitle) = 6 Then HasFirstRecord = CS.GetFirstItem
  ElseIf IsBibliographic() Then
    HasFirstRecord = TRUE
  Else
    Warn "Open a bibliographic record or a save file list first."
  End If
End Function

Function HasNextRecord() As Integer
  If IsInList Then
    If CS.GetNextItem Then
      HasNextRecord = TRUE
      Exit Function
    End If
    CS.CloseRecord TRUE
  End If
  If SkippedHeadings > 0 Then Tell "Controlled headings that were left as they are: " & SkippedHeadings & ". To change one, uncontrol it first."
End Function
