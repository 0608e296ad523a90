'MacroName:BrowseBibliographicIndex
'MacroDescription:Browses WorldCat for the heading or title at the cursor, in the index that suits its tag.

Option Explicit

'$Include: "Library!Headings"

Function IsSubject(field$) As Integer
  IsSubject = field$ Like "6*" Or HeadingKind(field$) Like "[58]?"
End Function

Function IsSeries(field$) As Integer
  If IsAuthority() Then IsSeries = FixedValue("Ser use") = "a" Else IsSeries = field$ Like "[48]*"
End Function

' A "w" asks for the whole phrase, across its subfields.
Function IndexFor(field$) As String
  If IsSubject(field$) Then
    IndexFor = "suw"
  ElseIf HeadingKind(field$) = "30" Then
    If IsSeries(field$) Then IndexFor = "se" Else IndexFor = "ti"
  ElseIf HeadingKind(field$) = "00" Then
    IndexFor = "pnw"
  Else
    IndexFor = "cnw"
  End If
End Function

Sub Main
  Dim field$, term$

  Connect "Browse WorldCat"
  field = HeadingToBrowse()
  If field = "" Then Exit Sub

  If IsSubject(field) Then
    term = HeadingText(field)
    If HeadingKind(field) <> "80" Then term = WithoutPunctuation(term & " " & SubfieldText(field, "[vxyz]"))
  Else
    ' In a name and title heading, the cursor says which part is wanted.
    If Subfield(field, "t") <> "" And CS.CursorColumn > Len(NamePart(field)) Then field = TitlePart(field, Left$(field, 1) & "3000")
    term = HeadingText(NamePart(field))
    If HeadingKind(field) = "30" Then term = HeadingText(KeepSubfields(field, "a"))
  End If
  If Not CS.Browse("WC", IndexFor(field), term) Then Warn "WorldCat could not be browsed."
End Sub
