# The records here are made up.
version: 1
macro: PunctuationRemove.bas
cases:
  - name: keeps in 040 that a record follows AACR2
    record: |
      =LDR  00000nam a2200000 a 4500
      =040  \\$aZZZ$beng$cZZZ
      =100  1\$aExample, Ann,$eauthor.
      =245  10$aTides :$bpoems /$cAnn Example.
      =260  \\$aBoston, Mass. :$bExample Press,$c2020.
      =300  \\$a96 p. ;$c24 cm.
      =650  \0$aTides$vPoetry.
    expect:
      record: |
        =LDR  00000nam a2200000 c 4500
        =040  \\$aZZZ$beng$eaacr/2$cZZZ
        =100  1\$aExample, Ann$eauthor
        =245  10$aTides$bpoems$cAnn Example
        =260  \\$aBoston, Mass.$bExample Press$c2020
        =300  \\$a96 p.$c24 cm
        =650  \0$aTides$vPoetry

  - name: names AACR2 before other rules
    record: |
      =LDR  00000nam a2200000 a 4500
      =040  \\$aZZZ$cZZZ$edcrmb
    expect:
      record: |
        =LDR  00000nam a2200000 c 4500
        =040  \\$aZZZ$cZZZ$eaacr/2$edcrmb

  - name: codes an RDA record
    record: |
      =LDR  00000nam a2200000 i 4500
      =040  \\$aZZZ$erda$cZZZ
      =245  00$aTides.
    expect:
      record: |
        =LDR  00000nam a2200000 c 4500
        =040  \\$aZZZ$erda$cZZZ
        =245  00$aTides

  - name: codes a record that is older than ISBD
    record: |
      =LDR  00000nam a2200000   4500
      =245  00$aTides ;$bpoems,$cby Ann Example.
      =260  \\$aBoston,$bExample Press$c[1920]
    expect:
      record: |
        =LDR  00000nam a2200000 n 4500
        =245  00$aTides$bpoems$cby Ann Example
        =260  \\$aBoston$bExample Press$c[1920]

  - name: refuses an authority record
    record: |
      =LDR  00000nz  a2200000n  4500
      =100  1\$aExample, Ann
    expect:
      messages:
        - Open a bibliographic record or a save file list first.

  - name: changes every record of a list
    record: &two |
      =LDR  00000nam a2200000 i 4500
      =245  00$aTides.

      =LDR  00000nam a2200000 i 4500
      =245  00$aWaves.
    list: true
    answers:
      - button: "Yes"
    expect:
      status: ok
      messages:
        - Change and save every record of this list?
      record: |
        =LDR  00000nam a2200000 c 4500
        =245  00$aTides

        =LDR  00000nam a2200000 c 4500
        =245  00$aWaves

  - name: leaves a list alone when told to
    record: *two
    list: true
    answers:
      - button: "No"
    expect:
      status: ok
      messages:
        - Change and save every record of this list?
