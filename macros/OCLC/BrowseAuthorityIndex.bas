'MacroName:BrowseAuthorityIndex
'MacroDescription:Browses the Authority File for the heading or title at the cursor, in the index that suits its tag.

Option Explicit

'$Include: "Library!Headings"

Function IndexFor(field$) As String
  Select Case HeadingKind(field$)
    Case "00"
      IndexFor = "pn"
    Case "10", "11"
      IndexFor = "co"
    Case "30"
      IndexFor = "ti"
    Case "51"
      IndexFor = "gg"
    Case "80"
      IndexFor = "sb"
    Case Else
      IndexFor = "su"
  End Select
  ' A jurisdiction on its own is established as a place.
  If field$ Like "?101*" And SubfieldText(field$, "[bt]") = "" Then IndexFor = "gg"
  If field$ Like "650?1*" Then IndexFor = "sj"
End Function

Sub Main
  Dim field$, title$, isShown%

  Connect "Browse the Authority File"
  field = HeadingToBrowse()
  If field = "" Then Exit Sub

  ' A work is established under its creator, whose heading expands to a list of titles.
  title = HeadingText(TitlePart(field, "130 0"))
  If field Like "240*" And HeadingText(RomanField("1[01].")) <> "" Then
    title = HeadingText(field)
    field = RomanField("1[01].")
  End If

  If title = "" Then
    isShown = CS.Browse("AF", IndexFor(field), HeadingText(field))
  Else
    isShown = CS.BrowseAuthorityExpanded(0, IndexFor(field), HeadingText(NamePart(field)), title)
  End If
  If Not isShown Then Warn "The Authority File could not be browsed."
End Sub
