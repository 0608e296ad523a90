'MacroName:Add33x
'MacroDescription:Adds the RDA content, media and carrier types (336, 337, 338), preset from the record. An authority record takes 336 only.

Option Explicit

'$Include: "Library!Common"

' In the order of the dialog's option buttons.
Const MEDIA_TYPES = "n unmediated|c computer|s audio|v video|h microform|g projected|p microscopic|e stereographic|x other|z unspecified"

Dim PresetCarrier As String

'--- The vocabularies. Each entry is a code, a blank and a term; bars divide the entries.

Function ContentTypes() As String
  ContentTypes = "crd cartographic dataset|cri cartographic image|crm cartographic moving image|crt cartographic tactile image|" & _
    "crn cartographic tactile three-dimensional form|crf cartographic three-dimensional form|cod computer dataset|" & _
    "cop computer program|ntv notated movement|ntm notated music|prm performed music|snd sounds|spw spoken word|" & _
    "sti still image|tci tactile image|tcn tactile notated movement|tcm tactile notated music|tct tactile text|" & _
    "tcf tactile three-dimensional form|txt text|tdf three-dimensional form|tdm three-dimensional moving image|" & _
    "tdi two-dimensional moving image|xxx other|zzz unspecified"
End Function

' The commonest carrier comes first.
Function CarrierTypes(media$) As String
  Select Case media$
    Case "n"
      CarrierTypes = "nc volume|no card|nn flipchart|nr object|na roll|nb sheet|nz other"
    Case "c"
      CarrierTypes = "cr online resource|ck computer card|cb computer chip cartridge|cd computer disc|ce computer disc cartridge|" & _
        "ca computer tape cartridge|cf computer tape cassette|ch computer tape reel|cz other"
    Case "s"
      CarrierTypes = "sd audio disc|sb audio belt|sg audio cartridge|se audio cylinder|sq audio roll|sw audio wire reel|" & _
        "ss audiocassette|st audiotape reel|si sound track reel|sz other"
    Case "v"
      CarrierTypes = "vd videodisc|vc video cartridge|vf videocassette|vr videotape reel|vz other"
    Case "h"
      CarrierTypes = "he microfiche|ha aperture card|hf microfiche cassette|hb microfilm cartridge|hc microfilm cassette|" & _
        "hd microfilm reel|hj microfilm roll|hh microfilm slip|hg microopaque|hz other"
    Case "g"
      CarrierTypes = "mr film reel|mc film cartridge|mf film cassette|mo film roll|gd filmslip|gf filmstrip|" & _
        "gc filmstrip cartridge|gt overhead transparency|gs slide|mz other"
    Case "p"
      CarrierTypes = "pp microscope slide|pz other"
    Case "e"
      CarrierTypes = "eh stereograph card|es stereograph disc|ez other"
    Case Else
      CarrierTypes = "zu unspecified"
  End Select
End Function

Function AllCarrierTypes() As String
  Dim result$, i%
  For i = 1 To 9
    result = result & CarrierTypes(Mid$("ncsvhgpez", i, 1)) & "|"
  Next i
  AllCarrierTypes = result
End Function

Function EntryAt(entries$, position%) As String
  EntryAt = GetField$(entries$, position% + 1, "|")
End Function

' From 0, as in a list; -1 when the code is not there.
Function PositionOf(entries$, code$) As Integer
  Dim earlier$
  earlier = Left$("|" & entries$, InStr("|" & entries$, "|" & code$ & " "))
  PositionOf = Len(earlier) - Len(Swapped(earlier, "|", "")) - 1
End Function

Sub ListTerms(entries$, terms() As String)
  Dim i%
  ListItems entries$, terms()
  For i = 0 To UBound(terms)
    terms(i) = After(terms(i), " ")
  Next i
End Sub

' The code of the longest term that starts a word of the text.
Function CodeNamedIn(words$, entries$) As String
  Dim items() As String, term$, longest%, i%
  If words$ = "" Then Exit Function
  ListItems entries$, items()
  For i = 0 To UBound(items)
    term = After(items(i), " ")
    If Len(term) > longest And term <> "other" And InStr(" " & words$, " " & term) > 0 Then
      longest = Len(term)
      CodeNamedIn = Before(items(i), " ")
    End If
  Next i
End Function

'--- What the record says

' The code in the record's first field with this tag, found by its term if it has no code.
Function RecordedCode(tag$, entries$) As String
  Dim field$
  field = ReadField(tag$, 1)
  If PositionOf(entries$, Subfield(field, "b")) >= 0 Then RecordedCode = Subfield(field, "b") Else RecordedCode = CodeNamedIn(Subfield(field, "a"), entries$)
End Function

Function LikelyContent() As String
  Dim isTactile%, code$
  isTactile = (FixedValue("Form") = "f")
  Select Case FixedValue("Type")
    Case "c", "d"
      If isTactile Then code = "tcm" Else code = "ntm"
    Case "e", "f"
      If isTactile Then code = "crt" Else code = "cri"
      If FixedValue("CrTp") = "d" Then code = "crf"
    Case "g"
      If FixedValue("TMat") Like "[fst]" Then code = "sti" Else code = "tdi"
    Case "i"
      If FixedValue("LTxt") = "s" Then code = "snd" Else code = "spw"
    Case "j"
      code = "prm"
    Case "k"
      If isTactile Then code = "tci" Else code = "sti"
    Case "m"
      If FixedValue("File") Like "[ace]" Then code = "cod" Else code = "cop"
      If FixedValue("File") = "d" Then code = "txt"
    Case "r"
      If isTactile Then code = "tcf" Else code = "tdf"
    Case "z"
      If SubfieldText(RomanField("1.."), "[mr]") <> "" Then code = "ntm" Else code = "txt"
    Case Else
      If isTactile Then code = "tct" Else code = "txt"
  End Select
  LikelyContent = code
End Function

' Most carrier codes are the first two codes of a 007. One that describes another version, such as an online copy, does not count.
Function CarrierIn007(categories$) As String
  Dim field$, code$, n%
  For n = 1 To FieldCount("007")
    field = ReadField("007", n)
    code = Subfield(field, "a") & Subfield(field, "b")
    If code Like "c[ejmo]" Then code = "cd"
    If code = "go" Then code = "gf"
    If code Like categories$ & "?" And PositionOf(AllCarrierTypes(), code) >= 0 Then
      CarrierIn007 = code
      Exit Function
    End If
  Next n
End Function

Function LikelyCarrier() As String
  Dim recordType$, form$, extent$, categories$, usual$, code$
  recordType = FixedValue("Type")
  form = FixedValue("Form")
  extent = LCase$(Subfield(ReadField("300", 1), "a"))
  extent = Swapped(Swapped(extent, "sound cassette", "audiocassette"), "sound tape", "audiotape")

  If form = "o" Or InStr(extent, "online resource") > 0 Then
    LikelyCarrier = "cr"
    Exit Function
  ElseIf form Like "[abc]" Then
    categories = "h"
    usual = GetField$("hd he hg", InStr("abc", form), " ")
  ElseIf form Like "[qs]" Or recordType = "m" Then
    categories = "c"
    If form = "s" And extent = "" Then usual = "cr" Else usual = "cd"
  ElseIf recordType Like "[ij]" Then
    categories = "s"
    usual = "sd"
  ElseIf recordType = "g" Then
    categories = "[gmv]"
    usual = GetField$("vd mr gf gs gt", InStr("mfst", Left$(FixedValue("TMat") & "v", 1)) + 1, " ")
  ElseIf recordType = "r" Or FixedValue("CrTp") = "d" Then
    usual = "nr"
  ElseIf recordType = "k" Or (recordType Like "[ef]" And FixedValue("CrTp") <> "e") Or extent Like "1 sheet*" Or extent Like "1 broadside*" Then
    usual = "nb"
  Else
    usual = "nc"
  End If

  If categories <> "" Then code = CarrierIn007(categories)
  If code = "" And usual <> "nc" Then code = CodeNamedIn(extent, AllCarrierTypes())
  If code = "" Then code = usual
  LikelyCarrier = code
End Function

'--- The fields

Function TypeField(tag$, entry$, source$) As String
  TypeField = tag$ & "  " & After(entry$, " ") & " $b " & Before(entry$, " ") & " $2 " & source$
End Function

Function MediaCode(position%) As String
  MediaCode = Left$(EntryAt(MEDIA_TYPES, position%), 1)
End Function

' The chosen fields, one a line.
Function ChosenFields(content%, media%, carrier%) As String
  Dim result$
  result = TypeField("336", EntryAt(ContentTypes(), content%), "rdacontent")
  If IsBibliographic() Then
    result = result & Chr$(10) & TypeField("337", EntryAt(MEDIA_TYPES, media%), "rdamedia")
    result = result & Chr$(10) & TypeField("338", EntryAt(CarrierTypes(MediaCode(media%)), carrier%), "rdacarrier")
  End If
  ChosenFields = result
End Function

' The same type may be recorded by its term alone, by its code alone, or beside another in one field.
Function IsRecorded(field$) As Integer
  Dim other$, part$, n%, i%
  For n = 1 To FieldCount(Left$(field$, 3))
    other = ReadField(Left$(field$, 3), n)
    For i = 1 To SubfieldCount(other)
      part = SubfieldAt(other, i)
      If part = "b" & Subfield(field$, "b") Or (part = "a" & Subfield(field$, "a") And Subfield(other, "b") = "") Then IsRecorded = TRUE
    Next i
  Next n
End Function

Sub AddFields(fields$, replacesOthers%)
  Dim field$, added%, i%
  For i = 1 To 3
    field = Spelled(GetField$(fields$, i, Chr$(10)))
    If field = "" Then Exit For
    If replacesOthers% And Not (HasField(field) And FieldCount(Left$(field, 3)) = 1) Then DeleteFields Left$(field, 3)
    If Not IsRecorded(field) Then
      PutField field
      added = added + 1
    End If
  Next i
  If added = 0 Then Tell "The record already has these types."
End Sub

'--- The dialog

Sub ListCarriers()
  Dim terms() As String, entries$
  entries = CarrierTypes(MediaCode(DlgValue("Media")))
  ListTerms entries, terms()
  DlgListBoxArray "Carrier", terms()
  DlgValue "Carrier", 0
  If PositionOf(entries, PresetCarrier) > 0 Then DlgValue "Carrier", PositionOf(entries, PresetCarrier)
End Sub

Function OnTypesEvent(id$, action%, value&) As Integer
  If action% = 1 And IsAuthority() Then
    DlgVisible "MediaFrame", 0
    DlgVisible "Media", 0
    DlgVisible "CarrierLabel", 0
    DlgVisible "Carrier", 0
  End If
  If action% = 1 And IsBibliographic() Then DlgFocus DlgControlID("IsUnmediated") + DlgValue("Media")
  If action% = 1 Or (action% = 2 And id$ Like "Is*") Then ListCarriers
  If action% <= 2 Then DlgText "Preview", ChosenFields(DlgValue("Content"), DlgValue("Media"), DlgValue("Carrier"))
End Function

Sub Main
  Dim contents() As String, content$, media$

  Connect "Add 33x"
  If LacksRecord() Then Exit Sub

  content = RecordedCode("336", ContentTypes())
  If content = "" Then content = LikelyContent()
  PresetCarrier = RecordedCode("338", AllCarrierTypes())
  media = RecordedCode("337", MEDIA_TYPES)
  If PresetCarrier = "" Then PresetCarrier = LikelyCarrier()
  ' A carrier's code starts with that of its media type, but for film, which is projected.
  If media = "" Or (media <> "x" And RecordedCode("338", AllCarrierTypes()) <> "") Then media = Swapped(Left$(PresetCarrier, 1), "m", "g")
  ListTerms ContentTypes(), contents()

  ' The option buttons' names start with "Is", which is how OnTypesEvent knows them.
  Begin Dialog TypesDialog 252, 164, "Add 33x: content, media and carrier", .OnTypesEvent
    Text 6, 8, 56, 8, "&Content (336)"
    DropListBox 66, 6, 180, 120, contents(), .Content
    GroupBox 6, 22, 240, 50, "Media (337)", .MediaFrame
    OptionGroup .Media
      OptionButton 12, 33, 54, 12, "&unmediated", .IsUnmediated
      OptionButton 12, 45, 54, 12, "c&omputer", .IsComputer
      OptionButton 12, 57, 54, 12, "&audio", .IsAudio
      OptionButton 70, 33, 50, 12, "&video", .IsVideo
      OptionButton 70, 45, 50, 12, "&microform", .IsMicroform
      OptionButton 70, 57, 50, 12, "&projected", .IsProjected
      OptionButton 124, 33, 60, 12, "microscopic", .IsMicroscopic
      OptionButton 124, 45, 60, 12, "stereographic", .IsStereographic
      OptionButton 188, 33, 54, 12, "other", .IsOther
      OptionButton 188, 45, 54, 12, "unspecified", .IsUnspecified
    Text 6, 78, 56, 8, "Ca&rrier (338)", .CarrierLabel
    DropListBox 66, 76, 180, 120, "", .Carrier
    Text 12, 96, 234, 24, "", .Preview
    CheckBox 6, 126, 240, 12, "R&eplace the types that the record has", .ReplaceOthers
    OKButton 142, 144, 50, 14
    CancelButton 196, 144, 50, 14
  End Dialog
  Dim choice As TypesDialog

  choice.Content = PositionOf(ContentTypes(), content)
  choice.Media = PositionOf(MEDIA_TYPES, media)
  If Dialog(choice) = 0 Then Exit Sub
  AddFields ChosenFields((choice.Content), (choice.Media), (choice.Carrier)), choice.ReplaceOthers = 1
End Sub
