'MacroName:FourFig
'MacroDescription:Adds a Cutter number to the Dewey number in 092, from the Four-Figure Cutter table that you supply as FourFig.txt.

Option Explicit

'$Include: "Library!Cutters"

Sub Main
  Connect "Four-Figure Cutter"
  AddDeweyCutter "FourFig"
End Sub
