# The records here are made up.
version: 1
macro: PunctuationAdd.bas
cases:
  - name: gives an AACR2 record its code back
    record: |
      =LDR  00000nam a2200000 c 4500
      =040  \\$aZZZ$beng$eaacr/2$cZZZ
      =100  1\$aExample, Ann$eauthor
      =245  10$aTides$bpoems$cAnn Example
      =260  \\$aBoston, Mass.$bExample Press$c2020
      =300  \\$a96 p.$c24 cm
      =650  \0$aTides$vPoetry
    expect:
      record: |
        =LDR  00000nam a2200000 a 4500
        =040  \\$aZZZ$beng$cZZZ
        =100  1\$aExample, Ann,$eauthor.
        =245  10$aTides :$bpoems /$cAnn Example.
        =260  \\$aBoston, Mass. :$bExample Press,$c2020.
        =300  \\$a96 p. ;$c24 cm.
        =650  \0$aTides$vPoetry.

  - name: ends an RDA 300 with a period only before a series
    record: |
      =LDR  00000nam a2200000 c 4500
      =040  \\$aZZZ$erda$cZZZ
      =300  \\$a96 pages$c24 cm
      =490  0\$aSea series
    expect:
      record: |
        =LDR  00000nam a2200000 i 4500
        =040  \\$aZZZ$erda$cZZZ
        =300  \\$a96 pages ;$c24 cm.
        =490  0\$aSea series

  - name: gives ISBD punctuation to an older record that has none
    record: |
      =LDR  00000nam a2200000 n 4500
      =245  00$aTides$bpoems
    expect:
      record: |
        =LDR  00000nam a2200000 i 4500
        =245  00$aTides :$bpoems.

  - name: keeps the marks and the code of an older record that has its own
    record: |
      =LDR  00000nam a2200000   4500
      =245  00$aTides;$bpoems
    expect:
      record: |
        =LDR  00000nam a2200000   4500
        =245  00$aTides;$bpoems.

  - name: refuses an authority record
    record: |
      =LDR  00000nz  a2200000n  4500
      =100  1\$aExample, Ann
    expect:
      messages:
        - Open a bibliographic record or a save file list first.
