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
        =670  \\$aExample Smith, Ann B. Tides, 2020:$btitle page (Ann B. Example Smith)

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
        =670  \\$aCryer, Tom. Tides, 2020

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
        =642  \\$ano. 4$5DPCC$5ZZZ
        =643  \\$aBoston$bExample Press
        =644  \\$af$5ZZZ
        =645  \\$at$5DPCC$5ZZZ
        =646  \\$as$5ZZZ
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
        =670  \\$aTideton (Mass.). Tides, ∎:$b∎ (∎)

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
        =670  \\$aPrimer, Anna. Prilivy, ∎:$btitle page (Anna Primer)

  - name: spells out initials, and cites a person without dates
    record: |
      =LDR  00000nam a2200000 i 4500
      =100  1\$aExample, A. B.$q(Ann Bea),$d1901-
      =245  10$aTides /$cA.B. Example.
      =264  \1$c[2020]
    cursor: 100:6
    expect:
      status: ok
      topRecord: |
        =LDR  00000nz  a2200000n  4500
        =008  260115n|\azannaabn\\\\\\\\\\|a\aaa\\\\\c
        =040  \\$aZZZ$beng$erda$cZZZ
        =046  \\$f1901$2edtf
        =100  1\$aExample, A. B.$q(Ann Bea),$d1901-
        =378  \\$qAnn Bea
        =400  1\$aExample, Ann Bea,$d1901-
        =670  \\$aExample, A. B. Tides, 2020:$btitle page (A.B. Example)

  - name: makes a variant under a prefix
    record: |
      =LDR  00000nam a2200000 i 4500
      =245  00$aTides.
      =700  1\$aExample, Jan van der,$d1924-
    cursor: 700:6
    expect:
      status: ok
      topRecord: |
        =LDR  00000nz  a2200000n  4500
        =008  260115n|\azannaabn\\\\\\\\\\|a\aaa\\\\\c
        =040  \\$aZZZ$beng$erda$cZZZ
        =046  \\$f1924$2edtf
        =100  1\$aExample, Jan van der,$d1924-
        =400  1\$aVan der Example, Jan,$d1924-
        =670  \\$aTides, ∎:$b∎ (∎)

  - name: spells out an ampersand
    record: |
      =LDR  00000nam a2200000 i 4500
      =008  260101s2020\\\\xxu\\\\\\\\\\\\\\\\\eng\d
      =245  00$aTides.
      =710  2\$aU.S. Ebb & Flow Company.
    cursor: 710:6
    expect:
      status: ok
      topRecord: |
        =LDR  00000nz  a2200000n  4500
        =008  260115n|\azannaabn\\\\\\\\\\|a\ana\\\\\c
        =040  \\$aZZZ$beng$erda$cZZZ
        =110  2\$aU.S. Ebb & Flow Company
        =410  2\$aU.S. Ebb and Flow Company
        =410  2\$aUnited States Ebb & Flow Company
        =670  \\$aTides, 2020:$b∎ (∎)

  - name: finds a body's own name in the statement of responsibility
    record: |
      =LDR  00000nam a2200000 i 4500
      =245  00$aTides /$cTide Committee of the Senate.
      =710  1\$aTideland.$bSenate.$bTide Committee.
    cursor: 710:6
    expect:
      status: ok
      topRecord: |
        =LDR  00000nz  a2200000n  4500
        =008  260115n|\azannaabn\\\\\\\\\\|n\ana\\\\\c
        =040  \\$aZZZ$beng$erda$cZZZ
        =110  1\$aTideland.$bSenate.$bTide Committee
        =670  \\$aTides, ∎:$btitle page (Tide Committee)

  - name: keeps a family name from use as a subject
    record: |
      =LDR  00000nam a2200000 i 4500
      =245  00$aTides.
      =700  3\$aExample (Family)
    cursor: 700:6
    expect:
      status: ok
      topRecord: |
        =LDR  00000nz  a2200000n  4500
        =008  260115n|\aznnnabbn\\\\\\\\\\|n\ana\\\\\c
        =040  \\$aZZZ$beng$erda$cZZZ
        =100  3\$aExample (Family)
        =670  \\$aTides, ∎:$b∎ (∎)

  - name: gives an unnumbered series its ISSN
    record: |
      =LDR  00000nam a2200000 i 4500
      =245  00$aTides.
      =264  \1$a[Boston] :$bExample Press,$c2020.
      =490  1\$aSea series,$x0000-0019
      =830  \0$aSea series.
    cursor: 830:6
    expect:
      status: ok
      topRecord: |
        =LDR  00000nz  a2200000n  4500
        =008  260115n|\azaabaaan\\\\\\\\\\|n\ana\\\\\c
        =022  \\$a0000-0019
        =040  \\$aZZZ$beng$erda$cZZZ
        =130  \0$aSea series
        =643  \\$aBoston$bExample Press
        =644  \\$af$5ZZZ
        =645  \\$at$5DPCC$5ZZZ
        =646  \\$as$5ZZZ
        =670  \\$aTides, 2020:$b∎ (Sea series)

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
