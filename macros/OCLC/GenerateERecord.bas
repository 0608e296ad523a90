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
    VersionName = GetField$("Microfilm Microfiche Microopaque", InStr("abc", FixedValue("Form")), " ")
  ElseIf FixedValue("Form") Like "[qs]" Or FixedValue("Type") = "m" Then
    VersionName = "Direct electronic"
  ElseIf FixedValue("Type") Like "[ij]" Then
    VersionName = "Audio"
  ElseIf FixedValue("Type") = "g" Then
    VersionName = "Video"
  ElseIf FixedValue("Type") Like "[dft]" Then
    VersionName = "Manuscript"
  Else
    VersionName = "Print"
  End If
End Function

'--- From the source record

Function IsOnlineLink(field$) As Integer
  IsOnlineLink = LCase$(Subfield(field$, "i")) Like "online*"
End Function

' The ISBN of an 020, whether it is valid for the source or not, without a qualifier.
Function IsbnOf(field$) As String
  IsbnOf = Before(Before(SubfieldText(field$, "[az]"), "("), " ")
End Function

Function IsOnlineIsbn(field$) As Integer
  Const SIGNS = "ebook ebk eisbn electronic online epub pdf mobi kindle"
  Dim qualifier$, i%
  ' Whatever follows a second number describes that one.
  qualifier = Before(Mid$(CodedData(field$), 2), Delimiter & "z")
  qualifier = Swapped(Swapped(LCase$(qualifier), "-", ""), "(", " ")
  For i = 1 To 9
    If InStr(qualifier, " " & GetField$(SIGNS, i, " ")) > 0 Then IsOnlineIsbn = TRUE
  Next i
End Function

Sub CarryIsbn(code$, field$)
  Dim result$
  If InStr(Carried, IsbnOf(field$)) > 0 Then Exit Sub
  result = "020  "
  AppendSubfield result, code$, Mid$(SubfieldAt(KeepSubfields(field$, "[az]"), 1), 2)
  If Subfield(field$, "q") <> "" Then result = result & " " & Mid$(KeepSubfields(field$, "q"), 6)
  Carry WithoutEnding(result, " :")
End Sub

' The source's own ISBNs and ISSN do not identify the online version. An e-book's ISBN does, and so do the numbers in the link to it.
Sub CarryNumbers
  Dim field$, issn$, part$, n%, i%
  issn = "022  "
  For n = 1 To FieldCount("020")
    If IsOnlineIsbn(ReadField("020", n)) Then CarryIsbn "a", ReadField("020", n)
  Next n
  For n = 1 To FieldCount("776")
    field = ReadField("776", n)
    For i = 1 To SubfieldCount(field)
      part = WithoutPunctuation(SubfieldAt(field, i))
      If IsOnlineLink(field) And part Like "z*" Then CarryIsbn "a", "020  " & Mid$(part, 2)
      If IsOnlineLink(field) And part Like "x*" And IsPrompt(issn) Then AppendSubfield issn, "a", Mid$(part, 2)
    Next i
  Next n
  For n = 1 To FieldCount("020")
    If Subfield(ReadField("020", n), "a") <> "" Then CarryIsbn "z", ReadField("020", n)
  Next n
  AppendSubfield issn, "l", Subfield(ReadField("022", 1), "l")
  AppendSubfield issn, "y", Subfield(ReadField("022", 1), "a")
  Carry issn
End Sub

' Unlike a shelf number such as "MLCS 2020/1", or a word such as "IN PROCESS".
Function IsClassNumber(s$) As Integer
  IsClassNumber = (s$ Like "[A-Z]#*" Or s$ Like "[A-Z][A-Z]#*" Or s$ Like "[A-Z][A-Z][A-Z]#*") And Not (s$ Like "MLC*")
End Function

' Deriving leaves these behind unless the client's options say otherwise. They describe the content, so they still apply.
Sub CarryCodes
  Dim field$, n%
  For n = 1 To FieldCount("0[2-9].")
    field = ReadField("0[2-9].", n)
    If InStr("027 033 034 041 043 044 045 046 047 048 052 072 080 086 088", Left$(field, 3)) > 0 Then Carry field
    If field Like "090*" And FieldCount("050") = 0 Then field = "050" & Mid$(KeepSubfields(field, "[ab]"), 4)
    ' The national libraries did not assign the number to this version.
    If field Like "060*" Or (field Like "050*" And IsClassNumber(Subfield(field, "a"))) Then Carry Left$(field, 3) & " 4" & Mid$(field, 6)
    If field Like "082*" Then Carry Left$(field, 4) & "4" & Mid$(field, 6)
  Next n
End Sub

Function LinkToSource() As String
  Dim link$, title$, lccn$, n%
  link = Spelled("77608$i ") & VersionName() & " version:"
  If Not IsPrompt(RomanField("1[01].")) Then AppendSubfield link, "a", WithPeriod(HeadingText(RomanField("1[01].")))
  If Not IsPrompt(RomanField("240")) Then AppendSubfield link, "s", WithPeriod(HeadingText(RomanField("240")))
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
      If Subfield(ReadField("020", n), "a") <> "" And Not IsOnlineIsbn(ReadField("020", n)) Then AppendSubfield link, "z", IsbnOf(ReadField("020", n))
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
  extent = Swapped(Swapped(WithoutPunctuation(WithoutEnding(Subfield(source, "a"), " +")), " (large print)", ""), " folded ", " ")
  details = WithoutPunctuation(WithoutEnding(Subfield(source, "b"), " +"))
  ' The record for a microform may count the pages of its original.
  If VersionName() Like "[AVD]*" Or LCase$(extent) Like "*micro*" Then
    extent = Before(After(extent, "("), ")")
    If VersionName() <> "Video" Then details = ""
    If VersionName() Like "[AV]*" And extent <> "" Then extent = "1 " & LCase$(VersionName()) & " file (" & extent & ")"
  End If
  If VersionName() = "Manuscript" And Not (details Like "*ill*") Then details = ""
  ' A record made before publication has only "p. cm.", and a serial has only "volumes".
  If Not (extent Like "*#*") Or InStr("|1|1 v.|1 volume|", "|" & extent & "|") > 0 Then extent = ""
  field = "300  1 online resource"
  If extent <> "" Then field = field & " (" & extent & ")"
  If details <> "" Then field = field & " : " & Delimiter & "b " & details
  If FieldCount("4[49]0") > 0 Then field = WithPeriod(field)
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
  If FixedValue("Type") Like "[ij]" Then Carry Spelled("007  s $b r $d n $e u $f n $g n $h n $i n $j n $k n $l n $m u $n u")
  If FixedValue("Type") = "g" And FixedValue("TMat") Like "[mv]" Then Carry Spelled("007  v $b z $d u $e z $f u $g z $h u $i u")
  If ReadField("007", 1) Like "007  a*" Then Carry ReadField("007", 1)
  Carry OnlineExtent()
  If FixedValue("Desc") <> "a" Or FieldCount("33[678]") > 0 Then
    Carry Spelled("337  computer $b c $2 rdamedia")
    Carry Spelled("338  online resource $b cr $2 rdacarrier")
  End If
  Carry "5880 " & VersionName() & " version record."
  Carry LinkToSource()
End Sub

'--- In the new record

' Older records say in a 500 what field 588 says now.
Function IsSourceNote(note$) As Integer
  IsSourceNote = note$ Like "Description based on*" Or note$ Like "Latest issue consulted*" Or note$ Like "Title from *header*"
End Function

' These describe the source's carrier, its access terms or one library's copy.
Sub DeleteSourceFields
  Dim tags() As String, n%
  ListItems "007|02[0248]|037|210|222|263|30[05]|33[78]|34[04-7]|50[16]|53[038]|54[01]|56[1-3]|583|588|59.|8[4-7].|9..", tags()
  For n = 0 To UBound(tags)
    DeleteFields tags(n)
  Next n
  For n = FieldCount("500") To 1 Step -1
    If IsSourceNote(Subfield(ReadField("500", n), "a")) Then CS.DeleteField "500", n
  Next n
  For n = FieldCount("776") To 1 Step -1
    If IsOnlineLink(ReadField("776", n)) Then CS.DeleteField "776", n
  Next n
End Sub

' The punctuation that follows a general material designation stays.
Sub DeleteDesignation
  Dim field$, title$, rest$, n%
  For n = 1 To FieldCount("245")
    field = ReadField("245", n)
    title = RTrim$(Before(field, Delimiter & "h"))
    rest = After(After(field, Delimiter & "h"), "]")
    If EndsWith(title, ".") And StartsWith(rest, ".") Then rest = Mid$(rest, 2)
    If Subfield(field, "h") Like "[[]*]*" Then CS.SetField n, title & rest
  Next n
End Sub

' A serial's dates are those of its source, and a title that was qualified by "Print" needs the other word.
Sub RewordForOnline(version$)
  Dim field$, n%
  For n = 1 To FieldCount("362")
    field = ReadField("362", n)
    If field Like "3621 Began *" Or field Like "3621 Ceased *" Then CS.SetField n, "3621 " & version$ & " " & LCase$(Mid$(field, 6, 1)) & Mid$(field, 7)
  Next n
  field = ReadField("130", 1)
  If field Like "*[( ]Print)*" Then CS.SetField 1, Swapped(field, "Print)", "Online)")
End Sub

Sub Main
  Dim address$, field$, version$, isRda%, n%

  Connect "Generate an online version"
  If LacksBibliographic() Then Exit Sub
  If FixedValue("Form") = "o" Or LCase$(ReadField("300", 1)) Like "*online resource*" Then
    Warn "This record already describes an online resource."
    Exit Sub
  End If

  version = VersionName()
  isRda = FollowsRules("rda")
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

  ' Whatever is online counts as published.
  If FixedValue("Type") Like "[dft]" Then SetFixedValue "Type", Mid$("cea", InStr("dft", FixedValue("Type")), 1)
  SetFixedValue "Form", "o"
  If IsContinuing() And FixedValue("Type") = "a" Then SetFixedValue "Orig", "o"
  SetFixedValue "Srce", "d"
  DeleteSourceFields
  DeleteDesignation
  RewordForOnline version
  If isRda Then AddRules "rda"
  AddRules "pn"
  Do While Carried <> ""
    If Not HasField(Before(Carried, Chr$(10))) Then PutField Before(Carried, Chr$(10))
    Carried = After(Carried, Chr$(10))
  Loop
  If address = "" Then PutTemplate "85640$u ~" Else PutField Spelled("85640$u ") & address
End Sub
