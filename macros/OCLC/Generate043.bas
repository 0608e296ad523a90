'MacroName:Generate043
'MacroDescription:Adds to field 043 the geographic area codes of the places in the subject headings, or in an authority record's 151 and 78x. Needs GeographicAreas.tsv.

Option Explicit

'$Include: "Library!Headings"

Dim Areas As String
Dim IsTableTried As Integer

' Lists of codes have a blank after each code.
Dim FoundCodes As String
Dim UnknownPlaces As String

'--- From a name to its codes

' The table's names are folded and have no periods.
Function KeyFor(place$) As String
  KeyFor = Trim$(WithoutEnding(Swapped(Folded(place$), ".", ""), " ,;:"))
End Function

Function Listed(key$) As String
  Dim codes$
  If Not IsTableTried Then Areas = LoadTable("GeographicAreas.tsv")
  IsTableTried = TRUE
  codes = LookUp(Areas, key$)
  If codes <> "" Then Listed = codes & " "
End Function

' The table has the forms that only a qualifier takes, such as "(calif)", in parentheses.
Function LargerPlace(key$) As String
  Dim codes$
  codes = Listed("(" & Swapped(key$, " ", "") & ")")
  If codes = "" Then codes = Listed(key$)
  LargerPlace = codes
End Function

' A place inside a larger one has that one's code, unless it has a narrower code of its own, as Beijing has in China.
Function Narrowed(codes$, key$) As String
  Dim own$
  own = Listed(key$)
  If codes$ <> "" And StartsWith(own, Trim$(codes$)) Then Narrowed = own Else Narrowed = codes$
  If codes$ = "e-ru " And StartsWith(own, "e-ur") Then Narrowed = own
End Function

' One place in a qualifier, with perhaps a smaller one before it: "atlanta, ga".
Function QualifierPlace(key$) As String
  Dim rest$, codes$
  rest = WithoutEnding(Trim$(key$), ",")
  codes = LargerPlace(rest)
  If codes = "" And InStr(rest, ", ") > 0 Then codes = Narrowed(QualifierPlace(After(rest, ", ")), Before(rest, ", "))
  QualifierPlace = codes
End Function

' A qualifier may give a type, a date and several places: "(ny-del and nj)", "(italy : province)", "(1893 : chicago, ill)".
Function QualifierCodes(qualifier$) As String
  Dim part$, codes$, found$, i%, j%
  For i = 1 To 4
    part = Trim$(GetField$(qualifier$, i, ":;"))
    If part <> "" Then
      found = QualifierPlace(part)
      If found = "" Or (part Like "*, and *") Then
        found = ""
        part = Swapped(part, " and ", "-")
        For j = 1 To 4
          If GetField$(part, j, "-") <> "" Then found = found & QualifierPlace(GetField$(part, j, "-"))
        Next j
      End If
      codes = codes & found
    End If
  Next i
  QualifierCodes = codes
End Function

Function QualifierOf(key$) As String
  Dim inner$
  inner = Before(After(key$, "("), ")")
  ' A qualifier may have one of its own.
  If InStr(inner, "(") > 0 Then inner = After(inner, "(")
  QualifierOf = inner
End Function

' The region, valley or coast of a listed place has that place's code.
Function WithoutGenericTerm(key$) As String
  Dim term$, i%
  WithoutGenericTerm = key$
  For i = 1 To 7
    term = " " & GetField$("region|valley|watershed|delta|estuary|coast|metropolitan area", i, "|")
    If EndsWith(key$, term) Then WithoutGenericTerm = WithoutEnding(Left$(key$, Len(key$) - Len(term)), ",")
  Next i
End Function

Function PlaceCodes(key$) As String
  Dim bare$, codes$
  codes = Listed(key$)
  bare = Trim$(Before(key$, "("))
  If codes = "" And bare <> key$ Then
    codes = Listed(WithoutGenericTerm(bare) & " (" & QualifierOf(key$) & ")")
    If codes = "" Then codes = Narrowed(QualifierCodes(QualifierOf(key$)), WithoutGenericTerm(bare))
  ElseIf codes = "" Then
    codes = Listed(WithoutGenericTerm(bare))
    ' A part of a place, such as "Italy, Southern", but not a lake or a sea that is named for it.
    If codes = "" And (bare Like "*, *ern" Or bare Like "*, *central" Or bare Like "*, [ns]o*th" Or bare Like "*, *[ae]st") Then codes = Listed(Before(bare, ","))
  End If
  PlaceCodes = codes
End Function

'--- From a heading to its places

Sub AddCodes(codes$)
  Dim code$, i%
  i = 1
  Do While GetField$(codes$, i, " ") Like "[a-z]*"
    code = Left$(GetField$(codes$, i, " ") & "------", 7)
    If InStr(FoundCodes, code) = 0 Then FoundCodes = FoundCodes & code & " "
    i = i + 1
  Loop
End Sub

' A place is divided indirectly: the larger place, then perhaps a place within it.
Sub AddPlace(place$, within$)
  Dim codes$, shown$
  If KeyFor(place$) = "" Then Exit Sub
  codes = PlaceCodes(KeyFor(place$))
  If within$ <> "" Then codes = Narrowed(codes, WithoutGenericTerm(Trim$(Before(KeyFor(within$), "("))))
  If codes = "" And within$ <> "" Then codes = PlaceCodes(KeyFor(within$))
  shown = Chr$(10) & Unaccented(WithoutPunctuation(Trim$(place$)))
  If codes = "" And InStr(UnknownPlaces & Chr$(10), shown & Chr$(10)) = 0 Then UnknownPlaces = UnknownPlaces & shown
  AddCodes codes
End Sub

Sub AddSubdivisions(field$)
  Dim rest$, place$, within$
  rest = After(field$, Delimiter & "z")
  Do While rest <> ""
    place = Before(rest, Delimiter)
    within = ""
    If After(rest, Delimiter) Like "z*" Then
      rest = After(rest, Delimiter & "z")
      within = Before(rest, Delimiter)
    End If
    AddPlace place, within
    rest = After(rest, Delimiter & "z")
  Loop
End Sub

Sub AddHeading(field$)
  If IsOtherScript(field$) Then Exit Sub
  If field$ Like "[16]51*" Or field$ Like "6101*" Then
    AddPlace Subfield(field$, "a"), ""
  ElseIf field$ Like "611*" And Subfield(field$, "c") <> "" Then
    AddCodes QualifierCodes(Before(KeyFor(Subfield(field$, "c")), ")"))
  ElseIf field$ Like "6[15][01]*" And InStr(field$, "(") > 0 Then
    ' A body, a building or an event may be qualified by its place.
    AddCodes QualifierCodes(QualifierOf(KeyFor(Subfield(field$, "a"))))
  ElseIf field$ Like "6102?United States *" Or field$ Like "6102?U.S. *" Then
    AddCodes "n-us"
  ElseIf field$ Like "650*, [A-Z]*" Then
    ' A nationality, as in "Art, Mexican".
    AddCodes Listed(", " & After(KeyFor(Subfield(field$, "a")), ", "))
  End If
  AddSubdivisions field$
End Sub

Sub AddHeadings(tag$, thesauri$)
  Dim field$, n%
  Do
    n = n + 1
    field = ReadField(tag$, n)
    If Mid$(field, 5, 1) Like thesauri$ Then AddHeading field
  Loop Until field = ""
End Sub

'--- The field

' Codes that the record has are kept: a cataloger may know more than the headings say.
Sub WriteCodes
  Dim field$, recorded$, code$, i%
  field = ReadField("043", 1)
  If IsPrompt(field) Then field = "043  "
  For i = 1 To FieldCount("043")
    recorded = recorded & ReadField("043", i)
  Next i
  For i = 1 To Len(FoundCodes) Step 8
    code = Mid$(FoundCodes, i, 7)
    If InStr(recorded, code) = 0 Then AppendSubfield field, "a", code
  Next i
  If field = ReadField("043", 1) Then Tell "Field 043 already has the codes for these headings." Else CS.SetField 1, field
End Sub

Sub Main
  Connect "Generate 043"
  If LacksRecord() Then Exit Sub

  If IsAuthority() Then
    AddHeadings "151", "?"
    If FoundCodes = "" Then AddHeadings "78.", "?"
    If FoundCodes <> "" Then UnknownPlaces = ""
  Else
    ' LCSH, LC children's headings, MeSH and Canadian Subject Headings.
    AddHeadings "6[0-5].", "[0125]"
  End If
  If IsTableTried And Areas = "" Then Exit Sub

  If FoundCodes <> "" Then WriteCodes
  If UnknownPlaces <> "" Then
    Warn "No code is known for:" & UnknownPlaces
  ElseIf FoundCodes = "" Then
    Tell "The headings name no place."
  End If
End Sub
