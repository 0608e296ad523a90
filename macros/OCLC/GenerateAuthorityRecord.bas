'MacroName:GenerateAuthorityRecord
'MacroDescription:Opens an RDA name authority workform for the heading at the cursor, with its variants, its dates and a 670 that cites the record.

Option Explicit

'$Include: "Library!Headings"

' The workform's fields, gathered while the bibliographic record is on top.
Dim NewFields() As String
Dim NewCount As Integer

Sub Plan(field$)
  If IsPrompt(field$) Then Exit Sub
  ReDim Preserve NewFields(NewCount)
  NewFields(NewCount) = field$
  NewCount = NewCount + 1
End Sub

'--- The heading

' A heading of the bibliographic record as an authority record has it, in the 1xx or 4xx block.
Function Established(field$, block$) As String
  Dim kind$, indicators$
  kind = HeadingKind(field$)
  indicators = Mid$(field$, 4, 1) & " "
  If kind = "30" Then indicators = " 0"
  If kind = "10" And indicators = "1 " And SubfieldText(field$, "[bt]") = "" Then kind = "51"
  If kind = "51" Then indicators = "  "
  Established = block$ & kind & indicators & WithoutPunctuation(Mid$(KeepSubfields(WithoutArticle(field$), HeadingCodes(field$)), 6))
End Function

' A 240 names a work together with the main entry.
Function WholeHeading(field$) As String
  Dim creator$
  WholeHeading = field$
  creator = RomanField("1[01].")
  If Not (field$ Like "240*") Or IsPrompt(creator) Then Exit Function
  creator = WithPeriod(WithoutPunctuation(KeepSubfields(creator, HeadingCodes(creator))))
  WholeHeading = creator & " " & Delimiter & "t " & Mid$(KeepSubfields(WithoutArticle(field$), HeadingCodes(field$)), 6)
End Function

' Puts in heading the romanized field, and in original its partner in another script, whichever of them has the cursor.
Sub ReadPair(heading$, original$)
  Dim row%
  row = CS.CursorRow
  If IsOtherScript(heading$) Then row = row + 1
  If Left$(ReadRow(row - 1), 3) = Left$(ReadRow(row), 3) And IsOtherScript(ReadRow(row - 1)) And Not IsOtherScript(ReadRow(row)) Then
    heading$ = ReadRow(row)
    original$ = ReadRow(row - 1)
  End If
End Sub

'--- What the heading implies

Sub PlanDates(heading$)
  Dim dates$, field$
  dates = Subfield(heading$, "d")
  field = "046  "
  If dates Like "####-*" Then AppendSubfield field, "f", Left$(dates, 4)
  If dates Like "-####" Or dates Like "####-####" Then AppendSubfield field, "g", Right$(dates, 4)
  If Not IsPrompt(field) Then Plan field & Spelled(" $2 edtf")
End Sub

' A compound surname gets a variant under its last part: "Garcia Lorca, Federico" gives "Lorca, Federico Garcia".
Sub PlanSurnameVariant(heading$)
  Dim fullName$, surname$, forenames$, i%
  fullName = WithoutEnding(Subfield(heading$, "a"), ",")
  surname = Before(fullName, ", ")
  forenames = After(fullName, ", ")
  For i = Len(surname) To 1 Step -1
    If Mid$(surname, i, 1) Like "[- ]" Then Exit For
  Next i
  If i = 0 Or forenames = "" Then Exit Sub
  Plan "4001 " & Mid$(surname, i + 1) & ", " & forenames & " " & RTrim$(Left$(surname, i)) & After(heading$, fullName)
End Sub

' A prefix that follows the forenames gets a variant: "Broeke, Bert ten" gives "Ten Broeke, Bert".
Sub PlanPrefixVariant(heading$)
  Const PREFIXES = " da das de del della den der di do dos du la le ten ter van vom von zu zur "
  Dim fullName$, forenames$, prefix$
  fullName = WithoutEnding(Subfield(heading$, "a"), ",")
  forenames = After(fullName, ", ")
  Do While InStr(forenames, " ") > 0 And InStr(PREFIXES, " " & LastWord(forenames) & " ") > 0
    prefix = LastWord(forenames) & " " & prefix
    forenames = RTrim$(Left$(forenames, Len(forenames) - Len(LastWord(forenames))))
  Loop
  If prefix <> "" Then Plan "4001 " & UCase$(Left$(prefix, 1)) & Mid$(prefix, 2) & Before(fullName, ", ") & ", " & forenames & After(heading$, fullName)
End Sub

' The forenames in full take the place of the initials: "Dawson, A. J. $q (Alec John)" gives "Dawson, Alec John".
Sub PlanFullerVariant(heading$, fuller$)
  Dim field$
  If InStr(fuller$, ",") > 0 Or Not (Subfield(heading$, "a") Like "*, " & Left$(fuller$, 1) & ".*") Then Exit Sub
  field = "4001 " & Before(Subfield(heading$, "a"), ",") & ", " & fuller$
  If Subfield(heading$, "d") <> "" Then field = field & ","
  AppendSubfield field, "d", Subfield(heading$, "d")
  Plan field
End Sub

Sub PlanPerson(heading$)
  Dim fuller$
  PlanDates heading$
  fuller = Before(After(Subfield(heading$, "q"), "("), ")")
  If fuller <> "" Then Plan "378  " & Delimiter & "q " & fuller
  If Not (heading$ Like "1001*") Then Exit Sub
  PlanSurnameVariant heading$
  PlanPrefixVariant heading$
  If fuller Like "[A-Z]*" Then PlanFullerVariant heading$, fuller
End Sub

' Someone may search for an ampersand or "U.S." in words.
Sub PlanBody(heading$)
  If InStr(heading$, " & ") > 0 And FixedValue("Lang") = "eng" Then Plan "4" & Mid$(Swapped(heading$, " & ", " and "), 2)
  If heading$ Like "11?2 U.S. *" Then Plan "4" & Mid$(heading$, 2, 4) & "United States" & Mid$(heading$, 10)
End Sub

' An authority record has no use for the brackets that mark what the cataloger supplied.
Function Transcribed(s$) As String
  Transcribed = Swapped(Swapped(WithoutPunctuation(s$), "[", ""), "]", "")
End Function

Sub PlanSeries(field$)
  Dim issn$, publisher$
  issn = Subfield(field$, "x")
  ' With several series statements there is no telling which is this one's.
  If issn = "" And FieldCount("4[49]0") = 1 Then issn = Subfield(ReadField("4[49]0", 1), "x")
  If issn Like "####-###[0-9X]*" Then Plan "022  " & Left$(issn, 9)
  publisher = "643  "
  AppendSubfield publisher, "a", Transcribed(Subfield(Imprint(), "a"))
  AppendSubfield publisher, "b", Transcribed(Before(Subfield(Imprint(), "b"), " : "))
  Plan publisher
End Sub

'--- The citation

Function LastSubfield(field$, code$) As String
  Dim i%
  For i = 1 To SubfieldCount(field$)
    If SubfieldAt(field$, i) Like code$ & "*" Then LastSubfield = Mid$(SubfieldAt(field$, i), 2)
  Next i
End Function

' The main entry, title proper and date. A person is cited without dates or a fuller form.
Function CitedWork() As String
  Dim creator$, title$, published$
  creator = RomanField("1..")
  If creator Like "100*" Then creator = KeepSubfields(creator, "[ab]")
  title = WithoutPunctuation(SubfieldText(RomanField("245"), "[anp]"))
  published = Transcribed(Subfield(Imprint(), "c"))
  If published = "" And FixedValue("Dates") Like "####" Then published = FixedValue("Dates")
  If title = "" Then title = Fill
  If published = "" Then published = Fill
  If Not IsPrompt(creator) Then title = WithPeriod(HeadingText(creator)) & " " & title
  CitedWork = title & ", " & published
End Function

' The name as the statement of responsibility gives it: from the first forename, or its initial, to the surname.
Function Usage(heading$) As String
  Dim statement$, surname$, initial$, found%, start%, i%
  statement = " " & Subfield(RomanField("245"), "c")
  surname = WithoutPunctuation(Before(Subfield(heading$, "a"), ","))
  If heading$ Like "11*" And Subfield(heading$, "b") <> "" Then surname = WithoutPunctuation(LastSubfield(heading$, "b"))
  found = InStr(statement, Trim$(Before(surname, "(")))
  If found = 0 Then Exit Function
  initial = Left$(After(Subfield(heading$, "a"), ", "), 1)
  start = found
  For i = found - 1 To 2 Step -1
    If Mid$(statement, i, 1) Like "[,;]" Or Mid$(statement, i, 4) Like " by " Or Mid$(statement, i, 5) = " and " Then Exit For
    If heading$ Like "100*" And Mid$(statement, i - 1, 2) = " " & initial Then start = i
  Next i
  Usage = Mid$(statement, start, found - start) & Trim$(Before(surname, "("))
End Function

Sub PlanCitation(heading$, isSeries%)
  Dim place$, seen$
  If isSeries% Then
    seen = WithoutPunctuation(Subfield(RomanField("4[49]0"), "a"))
  ElseIf heading$ Like "130*" Or Subfield(heading$, "t") <> "" Then
    Plan "670  " & CitedWork()
    Exit Sub
  Else
    seen = Usage(heading$)
  End If
  If seen <> "" And Not isSeries% And FixedValue("Type") Like "[act]" Then place = "title page" Else place = Fill
  If seen = "" Then seen = Fill
  Plan "670  " & CitedWork() & ": " & Delimiter & "b " & place & " (" & seen & ")"
End Sub

'--- The workform

Function WorkformFor(heading$, isSeries%) As String
  WorkformFor = Left$(After("100apn 110acr 111acn 130aut 151age", Left$(heading$, 3)), 3)
  If isSeries% And heading$ Like "130*" Then WorkformFor = "asr"
End Function

Sub CodeFixedField(heading$, source$, hasOriginal%)
  SetFixedValue "Rules", "z"
  If heading$ Like "100[01]*" Then SetFixedValue "Name", "a" Else SetFixedValue "Name", "n"
  If heading$ Like "1003*" Then
    ' A family name by RDA is not for use as a subject.
    SetFixedValue "Subj", "n"
    SetFixedValue "Subj use", "b"
  End If
  If FieldCount("4..") = 0 Then SetFixedValue "Ref status", "n" Else SetFixedValue "Ref status", "a"
  If hasOriginal% Then SetFixedValue "Ref status", "b"
  If source$ Like "8*" Then
    SetFixedValue "Series", "a"
    SetFixedValue "Ser use", "a"
    If Subfield(source$, "v") = "" Then SetFixedValue "Ser num", "b" Else SetFixedValue "Ser num", "a"
  End If
End Sub

Sub FillWorkform
  Dim n%
  For n = FieldCount("[1-7]..") To 1 Step -1
    If IsPrompt(ReadField("[1-7]..", n)) Then CS.DeleteField "[1-7]..", n
  Next n
  For n = 0 To NewCount - 1
    PutField NewFields(n)
  Next n
  AddRules "rda"
End Sub

' The PCC's default treatment, recorded for this library, whose code the workform has in 040.
Sub AddTreatment(numbering$)
  Dim library$
  library = Subfield(ReadField("040", 1), "c")
  If library = "" Then library = Fill
  If numbering$ <> "" Then PutField "642  " & numbering$ & Spelled(" $5 DPCC $5 ") & library
  PutField Spelled("644  f $5 ") & library
  PutField Spelled("645  t $5 DPCC $5 ") & library
  PutField Spelled("646  s $5 ") & library
End Sub

Sub Main
  Dim source$, original$, heading$, isSeries%

  Connect "Generate an authority record"
  If LacksBibliographic() Then Exit Sub
  source = HeadingAtCursor()
  If Not (source Like "[1678][013]*" Or source Like "[67]51*" Or source Like "240*") Then
    Warn "Put the cursor in a name or title heading: 1xx, 240, 600-630, 651, 700-730 or 800-830."
    Exit Sub
  End If

  ReadPair source, original
  isSeries = source Like "8*"
  heading = Established(WholeHeading(source), "1")
  Plan heading
  If heading Like "100*" And Subfield(heading, "t") = "" Then PlanPerson heading
  If heading Like "11*" Then PlanBody heading
  If original <> "" Then
    Plan Established(WholeHeading(original), "4")
    Plan "667  Non-Latin script reference not evaluated."
  End If
  If isSeries Then PlanSeries source
  PlanCitation heading, isSeries

  If Not CS.OpenWorkform(WorkformFor(heading, isSeries)) Then
    Warn "The authority workform could not be opened."
    Exit Sub
  End If
  FillWorkform
  If isSeries Then AddTreatment WithoutPunctuation(Subfield(source, "v"))
  CodeFixedField heading, source, original <> ""
  CS.HomeRecord
  CS.FindText Fill, TRUE
End Sub
