'MacroName:AddAuthority6xx
'MacroDescription:Adds a 6xx template, chosen from a menu, to an authority record. Fill characters mark what is left to supply.

Option Explicit

'$Include: "Library!Templates"

Sub Main
  Dim library$

  Connect "Add an authority 6xx field"
  If Not IsAuthority() Then
    Warn "Open an authority record or workform first."
    Exit Sub
  End If

  ' Series treatment is recorded for an institution. The last to have worked on the record is most likely this one.
  library = LastWord(SubfieldText(ReadField("040", 1), "[cd]"))
  If library = "" Then library = "~"

  Offer "Source: the work cataloged", "670  ~, ~: $b title page (~)"
  Offer "Source: a web site", "670  ~, viewed " & Format$(Now, "mmmm d, yyyy") & " $b (~) $u ~"
  Offer "Source: a search of OCLC", "670  OCLC, " & Format$(Now, "mmmm d, yyyy") & " $b (access point: ~; usage: ~)"
  Offer "Source: a message from the author", "670  Email from author, ~ $b (~)"
  Offer "Source: a telephone call", "670  Telephone call with ~, " & Format$(Now, "mmmm d, yyyy") & " $b (~)"
  Offer "Sources where nothing was found", "675  ~; $a ~"
  Offer "Title related to the entity", "672 0~ $f ~"
  Offer "Title not related to the entity", "673 0~ $f ~"
  Offer "Biographical sketch", "6780 ~"
  Offer "Administrative history", "6781 ~"
  Offer "Public general note", "680  $i ~"
  Offer "Nonpublic general note", "667  ~"
  Offer "Not the same as another", "667  Not the same as: ~"
  Offer "Formerly undifferentiated", "667  Formerly on undifferentiated name record: ~"
  Offer "Non-Latin reference not evaluated", "667  Non-Latin script reference not evaluated."
  Offer "Not for use as a subject", "667  SUBJECT USAGE: This heading is not valid for use as a subject. Works about this place are entered under ~"
  Offer "Pseudonyms: see also", "663  For works of this author written under other names, search also under: $b ~"
  Offer "Complex see reference", "664  ~ $b ~"
  Offer "History reference", "665  ~"
  Offer "General explanatory reference", "666  ~"
  Offer "Series dates or numbering", "6400 ~"
  Offer "Series numbering peculiarities", "641  ~"
  Offer "Series numbering example", "642  ~ $5 DPCC $5 " & library
  Offer "Series place and publisher", "643  ~ $b ~"
  Offer "Series analyzed in full", "644  f $5 " & library
  Offer "Series traced", "645  t $5 DPCC $5 " & library
  Offer "Series classed separately", "646  s $5 " & library
  Offer "Series classed as a collection", "646  c $5 " & library
  AddChosenTemplate
End Sub
