'MacroName:Sanborn
'MacroDescription:Adds a Cutter number to the Dewey number in 092, from the Cutter-Sanborn table that you supply as Sanborn.txt.

Option Explicit

'$Include: "Library!Cutters"

Sub Main
  Connect "Cutter-Sanborn"
  AddDeweyCutter "Sanborn"
End Sub
