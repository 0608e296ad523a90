# The records here are made up.
version: 1
macro: GenerateAuthorityRecord.bas
cases:
  - name: establishes a person, with dates, a fuller form and a variant
    record: |
      =LDR  00000nam a2200000 i 4500
      =100  1\$aExample Smith, Ann B.$q(Ann Bea),$d1901-1999,$eauthor.
      =245  10$aTides :$bpoems /$cby Ann B. Example Smith ; edited by Tom Cryer.
      =264  \1$aBoston :$bExample Press,$c2020.
    cursor: 100:6
    expect:
      status: ok
      topRecord: |
        =LDR  00000nz  a2200000n  4500
        =008  260115n|\azannaabn\\\\\\\\\\|a\aaa\\\\\c
        =040  \\$aZZZ$beng$erda$cZZZ
        =046  \\$f1901$g1999$2edtf
        =100  1\$aExample Smith, Ann B.$q(Ann Bea),$d1901-1999
        =378  \\$qAnn Bea
        =400  1\$aSmith, Ann B. Example$q(Ann Bea),$d1901-1999
        =670  \\$aTides, 2020:$btitle page (Ann B. Example Smith)

  - name: drops the subdivisions of a body, and marks what the title does not show
    record: |
      =LDR  00000nam a2200000 i 4500
      =245  10$aTides :$bpoems /$cby Ann B. Example Smith ; edited by Tom Cryer.
      =264  \1$aBoston :$bExample Press,$c2020.
      =610  20$aTide Society (Boston, Mass.)$xHistory.
    cursor: 610:6
    expect:
      status: ok
      topRecord: |
        =LDR  00000nz  a2200000n  4500
        =008  260115n|\azannaabn\\\\\\\\\\|n\ana\\\\\c
        =040  \\$aZZZ$beng$erda$cZZZ
        =110  2\$aTide Society (Boston, Mass.)
        =670  \\$aTides, 2020:$b∎ (∎)

  - name: joins a 240 to its creator
    record: |
      =LDR  00000nam a2200000 i 4500
      =100  1\$aCryer, Tom,$eauthor.
      =240  10$aGezeiten.$lEnglish
      =245  10$aTides :$bpoems /$cby Ann B. Example Smith ; edited by Tom Cryer.
      =264  \1$aBoston :$bExample Press,$c2020.
    cursor: 240:6
    expect:
      status: ok
      topRecord: |
        =LDR  00000nz  a2200000n  4500
        =008  260115n|\azannaabn\\\\\\\\\\|n\aaa\\\\\c
        =040  \\$aZZZ$beng$erda$cZZZ
        =100  1\$aCryer, Tom.$tGezeiten.$lEnglish
        =670  \\$aTides, 2020

  - name: establishes a series with its treatment
    record: |
      =LDR  00000nam a2200000 i 4500
      =245  10$aTides :$bpoems /$cby Ann B. Example Smith ; edited by Tom Cryer.
      =264  \1$aBoston :$bExample Press,$c2020.
      =490  1\$aThe sea series ;$vno. 4
      =830  \0$aSea series (Boston, Mass.) ;$vno. 4.
    cursor: 830:6
    expect:
      status: ok
      topRecord: |
        =LDR  00000nz  a2200000n  4500
        =008  260115n|\azaaaaaan\\\\\\\\\\|n\ana\\\\\c
        =040  \\$aZZZ$beng$erda$cZZZ
        =130  \0$aSea series (Boston, Mass.)
        =642  \\$ano. 4$5DPCC
        =643  \\$aBoston$bExample Press
        =644  \\$af$5∎
        =645  \\$at$5DPCC
        =646  \\$as$5∎
        =670  \\$aTides, 2020:$b∎ (The sea series)

  - name: establishes a jurisdiction as a place
    record: |
      =LDR  00000nam a2200000 i 4500
      =110  1\$aTideton (Mass.),$eissuing body.
      =245  00$aTides.
    cursor: 110:6
    expect:
      status: ok
      topRecord: |
        =LDR  00000nz  a2200000n  4500
        =008  260115n|\azannaabn\\\\\\\\\\|n\ana\\\\\c
        =040  \\$aZZZ$beng$erda$cZZZ
        =151  \\$aTideton (Mass.)
        =670  \\$aTides, ∎:$b∎ (∎)

  - name: makes a variant of the other script
    record: |
      =LDR  00000nam a2200000 i 4500
      =100  1\$6880-01$aPrimer, Anna.
      =245  10$aPrilivy /$cAnna Primer.
      =880  1\$6100-01/(N$aПример, Анна.
    cursor: 100:6
    expect:
      status: ok
      topRecord: |
        =LDR  00000nz  a2200000n  4500
        =008  260115n|\azannaabn\\\\\\\\\\|b\aaa\\\\\c
        =040  \\$aZZZ$beng$erda$cZZZ
        =100  1\$aPrimer, Anna
        =400  1\$aПример, Анна
        =667  \\$aNon-Latin script reference not evaluated.
        =670  \\$aPrilivy, ∎:$btitle page (Anna Primer)

  - name: refuses a topic
    record: |
      =LDR  00000nam a2200000 i 4500
      =650  \0$aTides.
    cursor: 650:6
    expect:
      status: ok
      messages:
        - "Put the cursor in a name or title heading: 1xx, 240, 600-630, 651, 700-730 or 800-830."

  - name: refuses an authority record
    record: |
      =LDR  00000nz  a2200000n  4500
      =100  1\$aExample, Ann
    expect:
      status: ok
      messages:
        - Open a bibliographic record first.
