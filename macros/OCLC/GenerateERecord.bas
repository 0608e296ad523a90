'MacroName:GenerateERecord
'MacroDescription:Derives a provider-neutral workform for the online version from the record for a print, microform or other version, and links it back in 776.

Option Explicit

'$Include: "Library!Headings"

' Fields for the new record, one a line, gathered while the source record is on top.
Dim Carried As String

Sub Carry(field$)
  If Not IsPrompt(field$) Then Carried = Carried & field$ & Chr$(10)
End Sub

Function IsContinuing() As Integer
  IsContinuing = FixedValue("BLvl") Like "[bis]"
End Function

Function VersionName() As String
  If FixedValue("Form") Like "[abc]" Then
    VersionName = "Microform"
  ElseIf FixedValue("Form") Like "[qs]" Or FixedValue("Type") = "m" Then
    VersionName = "Direct electronic"
  ElseIf FixedValue("Type") Like "[ij]" Then
    VersionName = "Audio"
  ElseIf FixedValue("Type") = "g" Then
    VersionName = "Video"
  Else
    VersionName = "Print"
  End If
End Function

'--- From the source record

Function IsOnlineLink(field$) As Integer
  IsOnlineLink = LCase$(Subfield(field$, "i")) Like "online*"
End Function

' The source's ISBNs and ISSN do not identify the online version. Those in its link to that version do.
Sub CarryNumbers
  Dim field$, issn$, part$, n%, i%
  issn = "022  "
  For n = 1 To FieldCount("776")
    field = ReadField("776", n)
    For i = 1 To SubfieldCount(field)
      part = WithoutPunctuation(SubfieldAt(field, i))
      If IsOnlineLink(field) And part Like "z*" Then Carry "020  " & Mid$(part, 2)
      If IsOnlineLink(field) And part Like "x*" And IsPrompt(issn) Then AppendSubfield issn, "a", Mid$(part, 2)
    Next i
  Next n
  For n = 1 To FieldCount("020")
    field = ReadField("020", n)
    If Subfield(field, "a") <> "" Then Carry "020  " & Delimiter & "z " & WithoutEnding(Mid$(KeepSubfields(field, "[aq]"), 6), " :")
  Next n
  AppendSubfield issn, "l", Subfield(ReadField("022", 1), "l")
  AppendSubfield issn, "y", Subfield(ReadField("022", 1), "a")
  Carry issn
End Sub

' Deriving leaves these behind unless the client's options say otherwise. They describe the content, so they still apply.
Sub CarryCodes
  Dim field$, n%
  For n = 1 To FieldCount("0[3-8].")
    field = ReadField("0[3-8].", n)
    If InStr("034 041 043 045 052 082", Left$(field, 3)) > 0 Then Carry field
    ' The national libraries did not assign the number to this version.
    If field Like "0[56]0*" Then Carry Left$(field, 3) & " 4" & Mid$(field, 6)
  Next n
End Sub

Function LinkToSource() As String
  Dim link$, title$, lccn$, n%
  link = Spelled("77608$i ") & VersionName() & " version:"
  If Not IsPrompt(RomanField("1[01].")) Then AppendSubfield link, "a", WithPeriod(HeadingText(RomanField("1[01].")))
  title = HeadingText(RomanField("130"))
  If title = "" Then title = HeadingText(RomanField("245"))
  title = UCase$(Left$(title, 1)) & Mid$(title, 2)
  If IsContinuing() Then
    AppendSubfield link, "t", title
    AppendSubfield link, "x", Subfield(ReadField("022", 1), "a")
  Else
    If title <> "" Then AppendSubfield link, "t", WithPeriod(title)
    AppendSubfield link, "b", Subfield(RomanField("250"), "a")
    AppendSubfield link, "d", WithoutPunctuation(SubfieldText(Imprint(), "[abc]"))
    For n = 1 To FieldCount("020")
      AppendSubfield link, "z", Before(Subfield(ReadField("020", n), "a"), " ")
    Next n
  End If

  ' An LCCN keeps its leading blanks: three places for a prefix before eight digits, two before ten.
  lccn = Swapped(Before(Subfield(ReadField("010", 1), "a"), "/"), " ", "")
  If lccn Like "*##########" Then
    AppendSubfield link, "w", "(DLC)" & Left$(Left$(lccn, Len(lccn) - 10) & "  ", 2) & Right$(lccn, 10)
  ElseIf lccn Like "*########" Then
    AppendSubfield link, "w", "(DLC)" & Left$(Left$(lccn, Len(lccn) - 8) & "   ", 3) & Right$(lccn, 8)
  End If
  If FixedValue("OCLC") Like "#*" Then AppendSubfield link, "w", "(OCoLC)" & FixedValue("OCLC")
  LinkToSource = link
End Function

' The pages or the playing time go in parentheses. Size, and the details of a disc or a film, go.
Function OnlineExtent() As String
  Dim source$, extent$, details$, field$
  source = RomanField("300")
  extent = WithoutEnding(Subfield(source, "a"), " :;+")
  If extent Like "*[a-z][a-z][a-z][a-z]." Then extent = WithoutEnding(extent, ".")
  details = WithoutEnding(Subfield(source, "b"), " ,;+")
  If VersionName() <> "Print" Then
    extent = Before(After(extent, "("), ")")
    If VersionName() = "Audio" Then details = ""
  End If
  If IsContinuing() And Not (extent Like "#*") Then extent = ""
  field = "300  1 online resource"
  If extent <> "" Then field = field & " (" & extent & ")"
  If details <> "" Then field = field & " : " & Delimiter & "b " & details
  OnlineExtent = field
End Function

Sub CarryOnlineFields
  Dim kind$, category$
  ' What kind of file it is, for the 006: a document, sound, or a picture.
  kind = "d"
  If FixedValue("Type") Like "[ij]" Then kind = "h"
  If FixedValue("Type") Like "[efgk]" Then kind = "c"
  If FixedValue("Type") <> "m" Then Carry "006  m    " & Left$(FixedValue("Audn") & " ", 1) & "o  " & kind & " " & Left$(FixedValue("GPub") & " ", 1) & Space$(6)
  category = "007  c $b r $d u $e n"
  If FixedValue("Type") Like "[gij]" Then category = category & " $f a"
  Carry Spelled(category)
  Carry OnlineExtent()
  If FixedValue("Desc") <> "a" Or FieldCount("33[678]") > 0 Then
    Carry Spelled("337  computer $b c $2 rdamedia")
    Carry Spelled("338  online resource $b cr $2 rdacarrier")
  End If
  Carry "5880 " & VersionName() & " version record."
  Carry LinkToSource()
End Sub

'--- In the new record

' These describe the source's carrier, its access terms or one library's copy.
Sub DeleteSourceFields
  Dim tags() As String, n%
  ListItems "007|02[0248]|037|222|300|33[78]|34[04-7]|506|53[038]|54[01]|56[1-3]|583|588|59.|856|9..", tags()
  For n = 0 To UBound(tags)
    DeleteFields tags(n)
  Next n
  For n = FieldCount("776") To 1 Step -1
    If IsOnlineLink(ReadField("776", n)) Then CS.DeleteField "776", n
  Next n
End Sub

' The punctuation that follows a general material designation stays.
Sub DeleteDesignation
  Dim field$, n%
  For n = 1 To FieldCount("245")
    field = ReadField("245", n)
    If Subfield(field, "h") Like "[[]*]*" Then CS.SetField n, RTrim$(Before(field, Delimiter & "h")) & After(After(field, Delimiter & "h"), "]")
  Next n
End Sub

Sub MarkProviderNeutral
  Dim field$
  field = ReadField("040", 1)
  If InStr(field, Delimiter & "c") > 0 Then CS.SetField 1, Before(field, Delimiter & "c") & Spelled("$e pn $c") & After(field, Delimiter & "c")
End Sub

Sub Main
  Dim address$, field$, n%

  Connect "Generate an online version"
  If LacksBibliographic() Then Exit Sub
  If FixedValue("Form") = "o" Or LCase$(ReadField("300", 1)) Like "*online resource*" Then
    Warn "This record already describes an online resource."
    Exit Sub
  End If

  CarryNumbers
  CarryCodes
  CarryOnlineFields
  ' A second indicator of 1 marks the address of another version, unless it leads to only a part.
  For n = FieldCount("856") To 1 Step -1
    field = ReadField("856", n)
    If field Like "856?1*" And Subfield(field, "3") = "" Then address = Subfield(field, "u")
  Next n
  If Not CS.DeriveNewRecord(TRUE) Then
    Warn "A new record could not be derived."
    Exit Sub
  End If

  SetFixedValue "Form", "o"
  SetFixedValue "Srce", "d"
  DeleteSourceFields
  DeleteDesignation
  MarkProviderNeutral
  Do While Carried <> ""
    If Not HasField(Before(Carried, Chr$(10))) Then PutField Before(Carried, Chr$(10))
    Carried = After(Carried, Chr$(10))
  Loop
  If address = "" Then PutTemplate "85640$u ~" Else PutField Spelled("85640$u ") & address
End Sub
