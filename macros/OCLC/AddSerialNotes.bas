'MacroName:AddSerialNotes
'MacroDescription:Adds a note template, chosen from a menu, to a serial record. Fill characters mark what is left to supply.

Option Explicit

'$Include: "Library!Templates"

Sub Main
  Dim viewed$

  Connect "Add a serial note"
  If LacksBibliographic() Then Exit Sub
  If Not (FixedValue("BLvl") Like "[bis]") Then
    Warn "This record is not for a serial or an integrating resource (BLvl b, i or s)."
    Exit Sub
  End If

  ' A note on an online serial says where and when it was seen.
  If FixedValue("Form") = "o" Then viewed = " (~, viewed " & Format$(Now, "mmmm d, yyyy") & ")"

  Offer "Description based on", "5880 ~; title from ~" & viewed & "."
  Offer "Latest issue consulted", "5881 ~" & viewed & "."
  Offer "Current frequency", "310  ~, $b ~"
  Offer "Former frequency", "321  ~, $b ~"
  Offer "Began with", "3621 Began with: ~."
  Offer "Ceased with", "3621 Ceased with: ~."
  Offer "Began and ceased with", "3621 Began with: ~; ceased with: ~."
  Offer "Print began with", "3621 Print began with: ~."
  Offer "Title varies", "2461 $i Issues for ~ have title: $a ~"
  Offer "Publisher varies", "500  Published: ~, ~."
  Offer "Numbering peculiarities", "515  Issues for ~ also called ~."
  Offer "Misnumbered issues", "515  Issues for ~ misnumbered ~."
  Offer "Publication suspended", "515  Suspended ~; resumed ~."
  Offer "Report year", "515  Report year ends ~."
  Offer "Supplements", "525  Some issues accompanied by supplements: ~."
  Offer "Other format", "530  Also issued ~."
  Offer "Microfilm reproduction", "533  Microfilm. $b ~ : $c ~, $d ~. $e ~ microfilm reels ; ~ mm."
  Offer "Microfiche reproduction", "533  Microfiche. $b ~ : $c ~, $d ~. $e ~ microfiches."
  Offer "Language", "546  Text in ~; summaries in ~."
  Offer "Issuing body", "550  Issued by: ~."
  Offer "Official publication", "550  Official journal of: ~."
  Offer "Cumulative index", "555  Vols. ~ in v. ~."
  Offer "Merger", "580  Merged with: ~, to form: ~."
  Offer "Split", "580  Split into: ~; and: ~."
  AddChosenTemplate
End Sub
