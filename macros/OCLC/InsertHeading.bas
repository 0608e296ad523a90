'MacroName:InsertHeading
'MacroDescription:Puts the heading of the authority record on top into the heading field where the cursor was left in a bibliographic record. Subdivisions, relators and numbering stay.

Option Explicit

'$Include: "Library!Headings"

'--- Finding the field

Function IsAccessPoint(field$) As Integer
  IsAccessPoint = HeadingKind(field$) <> "" And (field$ Like "[1678]*" Or field$ Like "240*")
End Function

Function AskWhich(titles() As String) As Integer
  Begin Dialog WindowDialog 260, 96, MacroTitle
    Text 6, 6, 248, 8, "&Insert the heading in which record?"
    ListBox 6, 18, 248, 50, titles(), .Record
    OKButton 150, 76, 50, 14
    CancelButton 204, 76, 50, 14
  End Dialog
  Dim choice As WindowDialog

  If Dialog(choice) = 0 Then AskWhich = -1 Else AskWhich = choice.Record
End Function

' Raises the bibliographic record whose cursor is in a heading. A macro cannot tell which window
' was on top last, so it asks if there are several. Otherwise the authority record stays on top.
Function RaiseTarget() As Integer
  Dim windows() As Integer, titles() As String, ownTitle$, title$, own%, found%, chosen%, i%
  CS.GetWindowTitle -1, ownTitle
  For i = CS.WindowCount - 1 To 0 Step -1
    CS.SetTopWindow i
    CS.GetWindowTitle i, title
    If title = ownTitle And IsAuthority() Then own = i
    If IsBibliographic() And IsAccessPoint(ReadRow(CS.CursorRow)) Then
      ReDim Preserve windows(found)
      ReDim Preserve titles(found)
      windows(found) = i
      titles(found) = Left$(ReadRow(CS.CursorRow), 3) & " in " & Unaccented(HeadingText(RomanField("245")))
      found = found + 1
    End If
  Next i
  CS.SetTopWindow own

  If found = 0 Then
    Warn "First put the cursor in a heading field of a bibliographic record. Then display the authority record."
    Exit Function
  End If
  If found > 1 Then chosen = AskWhich(titles())
  If chosen >= 0 Then RaiseTarget = CS.SetTopWindow(windows(chosen))
End Function

'--- Building the field

' The tag and indicators that the authority heading takes in this field's block; nothing if it cannot stand there.
Function StartFor(field$, heading$, thesaurus$) As String
  Dim block$, kind$, first$, second$
  block = Left$(field$, 1)
  kind = Mid$(heading$, 2, 2)
  first = Mid$(heading$, 4, 1)
  second = Mid$(field$, 5, 1)
  If kind = "51" And Not (field$ Like "751*") And (block <> "6" Or (field$ Like "610*" And SubfieldText(field$, "[bt]") <> "")) Then
    ' As an author, or before the name of its agency, a place is a jurisdiction.
    kind = "10"
    first = "1"
  ElseIf kind Like "5[05]" And block <> "6" Then
    Exit Function
  End If

  If block = "1" Or block = "8" Then second = " "
  If block = "6" Then second = Left$(thesaurus$, 1)
  If kind = "30" Then first = Mid$(heading$, 5, 1)
  If kind = "30" And block = "8" Then StartFor = "830 " & first Else StartFor = block & kind & first & second
End Function

' Whether a subfield of the old field goes on after the new heading.
Function IsKept(code$, field$, heading$, isInTitle%) As Integer
  If code$ Like "[vxyz]" Then
    IsKept = TRUE
  ElseIf code$ = "u" Or (code$ = "e" And HeadingKind(field$) <> "11") Or (code$ = "j" And HeadingKind(field$) = "11") Then
    IsKept = TRUE
  ElseIf isInTitle% Then
    IsKept = code$ Like HeadingCodes(field$) And Subfield(heading$, "t") = "" And Not (heading$ Like "130*")
  ElseIf heading$ Like "151*" Then
    IsKept = code$ = "b" And HeadingKind(field$) = "10"
  End If
End Function

' Ends what has been built so far with the mark that comes before a subfield, or before the end.
Sub Punctuate(result$, code$)
  If code$ Like "[ej]" Then
    If Not EndsWith(result$, "-") Then result$ = result$ & ","
  ElseIf code$ = "v" And result$ Like "8*" Then
    result$ = result$ & " ;"
  ElseIf code$ = "x" And result$ Like "[78]*" Then
    result$ = result$ & ","
  ElseIf code$ Like "[btu]" Or (code$ Like "[0-9]" And Not EndsWith(result$, ")")) Then
    result$ = WithPeriod(result$)
  End If
End Sub

Function Merged(field$, heading$, start$, thesaurus$) As String
  Dim result$, links$, part$, code$, isInTitle%, replaced%, i%
  result = start$
  AppendSubfield result, "3", Subfield(field$, "3")
  AppendSubfield result, "i", Subfield(field$, "i")
  For i = 1 To SubfieldCount(heading$)
    part = SubfieldAt(heading$, i)
    If part Like "[a-vx-z]*" Then AppendSubfield result, Left$(part, 1), Mid$(part, 2)
    If part Like "[vxyz]*" Then replaced = replaced + 1
  Next i

  links = Space$(5)
  For i = 1 To SubfieldCount(field$)
    part = SubfieldAt(field$, i)
    code = Left$(part, 1)
    If code = "t" Then isInTitle = TRUE
    If code Like "[vxyz]" And replaced > 0 Then
      ' The authority heading's own subdivisions take the place of as many of the old ones.
      replaced = replaced - 1
    ElseIf code Like "[45w]" Then
      links = links & " " & Delimiter & code & " " & Mid$(part, 2)
    ElseIf IsKept(code, field$, heading$, isInTitle) And Len(part) > 1 Then
      Punctuate result, code
      If isInTitle And code Like HeadingCodes(field$) And Left$(SubfieldAt(field$, i + 1), 1) Like HeadingCodes(field$) Then
        AppendSubfield result, code, Mid$(part, 2)
      Else
        AppendSubfield result, code, WithoutPunctuation(Mid$(part, 2))
      End If
    End If
  Next i
  Punctuate result, "0"
  If start$ Like "6???7" Then AppendSubfield result, "2", Mid$(thesaurus$, 2)
  Merged = result & Mid$(links, 6)
End Function

' The second indicator of a subject from this authority record, followed by the code for $2 if it needs one.
Function ThesaurusOf() As String
  Dim system$
  system = FixedValue("Subj")
  If system = "z" And Subfield(ReadField("040", 1), "f") <> "" Then
    ThesaurusOf = "7" & Subfield(ReadField("040", 1), "f")
  Else
    ThesaurusOf = Mid$("012356", InStr("bcdkv", Left$(system & " ", 1)) + 1, 1)
  End If
End Function

'--- Writing

' Identifiers in $0 and $1 belong to the old heading, and stay as long as it does.
Function WriteRow(row%, field$) As Integer
  If field$ = KeepSubfields(ReadRow(row%), "[!01]") Then Exit Function
  CS.CursorRow = row%
  If CS.IsHeadingControlled(row%) Then CS.UncontrolHeading
  WriteRow = CS.SetFieldLine(row%, field$)
End Function

Function RomanRow(tag$) As Integer
  Dim row%
  For row = 1 To FieldCount("...")
    If ReadRow(row) Like tag$ & "*" And Not IsOtherScript(ReadRow(row)) Then RomanRow = row
  Next row
End Function

' As the main entry, a name and title heading is divided between 1xx and 240.
Function WriteWork(heading$) As Integer
  Dim creator$, title$, isChanged%
  creator = WithoutPunctuation(NamePart(heading$))
  title = TitlePart(heading$, "24010")
  If RomanRow("1") = 0 Then
    isChanged = CS.AddField(1, Merged(Left$(creator, 5), creator, Left$(creator, 5), ""))
  Else
    isChanged = WriteRow(RomanRow("1"), Merged(ReadRow(RomanRow("1")), creator, Left$(creator, 5), ""))
  End If
  If RomanRow("240") = 0 Then WriteWork = CS.AddField(9, title) Else WriteWork = WriteRow(RomanRow("240"), title) Or isChanged
End Function

Sub Main
  Dim heading$, thesaurus$, field$, start$, isChanged%

  Connect "Insert a heading"
  If IsAuthority() Then heading = RomanField("1..")
  If HeadingKind(heading) = "" Or HeadingKind(heading) = "80" Or IsPrompt(heading) Then
    Warn "Display the authority record for a name, a title or a subject first."
    Exit Sub
  ElseIf FixedValue("Auth/ref") Like "[bcg]" Then
    Warn "This is a reference record. Its heading is not for use in bibliographic records."
    Exit Sub
  End If
  thesaurus = ThesaurusOf()
  If Not RaiseTarget() Then Exit Sub

  field = ReadRow(CS.CursorRow)
  start = StartFor(field, heading, thesaurus)
  If field Like "[12]*" And Subfield(heading, "t") <> "" Then
    isChanged = WriteWork(heading)
  ElseIf start = "" Or field Like "240*" Then
    Warn "The heading of a " & Left$(heading, 3) & " cannot go in field " & Left$(field, 3) & "."
    Exit Sub
  Else
    isChanged = WriteRow(CS.CursorRow, Merged(field, heading, start, thesaurus))
  End If
  If Not isChanged Then Tell "The heading already agrees with the authority record."
End Sub
