# The records here are made up.
version: 1
macro: InsertHeading.bas
cases:
  - name: keeps the relator of a name
    record: |
      =LDR  00000nz  a2200000n  4500
      =100  1\$aExample, Ann,$d1901-1999
    alsoOpen: |
      =LDR  00000nam a2200000 i 4500
      =100  1\$aExample, A.,$eauthor,$eillustrator.$4aut$0http://example.org/old
    expect:
      status: ok
      topRecord: |
        =LDR  00000nam a2200000 i 4500
        =100  1\$aExample, Ann,$d1901-1999,$eauthor,$eillustrator.$4aut

  - name: keeps subdivisions, and sets the thesaurus
    record: |
      =LDR  00000nz  a2200000n  4500
      =008  260101n|\azannaabn\\\\\\\\\\|a\aaa\\\\\d
      =100  1\$aExample, Ann,$d1901-
    alsoOpen: |
      =LDR  00000nam a2200000 i 4500
      =600  14$aExample, A.$xCriticism and interpretation$vCongresses.
    expect:
      status: ok
      topRecord: |
        =LDR  00000nam a2200000 i 4500
        =600  10$aExample, Ann,$d1901-$xCriticism and interpretation$vCongresses.

  - name: keeps the title after a name
    record: |
      =LDR  00000nz  a2200000n  4500
      =100  1\$aExample, Ann,$d1901-1999
    alsoOpen: |
      =LDR  00000nam a2200000 i 4500
      =700  12$iContainer of (work):$aExample, A.$tPoems.$kSelections.
    expect:
      status: ok
      topRecord: |
        =LDR  00000nam a2200000 i 4500
        =700  12$iContainer of (work):$aExample, Ann,$d1901-1999.$tPoems.$kSelections.

  - name: changes the tag to suit the heading
    record: |
      =LDR  00000nz  a2200000n  4500
      =110  2\$aTide Society (Boston, Mass.)
    alsoOpen: |
      =LDR  00000nam a2200000 i 4500
      =700  1\$aSociety, Tide.
    expect:
      status: ok
      topRecord: |
        =LDR  00000nam a2200000 i 4500
        =710  2\$aTide Society (Boston, Mass.)

  - name: keeps the numbering of a series
    record: |
      =LDR  00000nz  a2200000n  4500
      =130  \0$aSea series (Boston, Mass.)
    alsoOpen: |
      =LDR  00000nam a2200000 i 4500
      =830  \0$aSea series ;$vno. 4.$w(OCoLC)123
    expect:
      status: ok
      topRecord: |
        =LDR  00000nam a2200000 i 4500
        =830  \0$aSea series (Boston, Mass.) ;$vno. 4.$w(OCoLC)123

  - name: makes a place a jurisdiction before its agency
    record: |
      =LDR  00000nz  a2200000n  4500
      =151  \\$aTideton (Mass.)
    alsoOpen: |
      =LDR  00000nam a2200000 i 4500
      =710  1\$aTideton.$bHarbor Board,$eissuing body.
    expect:
      status: ok
      topRecord: |
        =LDR  00000nam a2200000 i 4500
        =710  1\$aTideton (Mass.).$bHarbor Board,$eissuing body.

  - name: replaces as many subdivisions as the heading has
    record: |
      =LDR  00000nz  a2200000n  4500
      =150  \\$aTides$xMeasurement
    alsoOpen: |
      =LDR  00000nam a2200000 i 4500
      =650  \0$aTide$xMeasuring$zMaine.
    expect:
      status: ok
      topRecord: |
        =LDR  00000nam a2200000 i 4500
        =650  \0$aTides$xMeasurement$zMaine.

  - name: gives a genre term its source
    record: |
      =LDR  00000nz  a2200000n  4500
      =008  260101n|\azznnaabn\\\\\\\\\\|a\aaa\\\\\d
      =040  \\$aZZZ$cZZZ$flcgft
      =155  \\$aTide tables
    alsoOpen: |
      =LDR  00000nam a2200000 i 4500
      =655  \4$aTide table.
    expect:
      status: ok
      topRecord: |
        =LDR  00000nam a2200000 i 4500
        =655  \7$aTide tables.$2lcgft

  - name: divides a work between 100 and 240
    record: |
      =LDR  00000nz  a2200000n  4500
      =100  1\$aExample, Ann,$d1901-1999.$tGezeiten.$lEnglish
    alsoOpen: |
      =LDR  00000nam a2200000 i 4500
      =100  1\$aExample, A.,$eauthor.
      =245  00$aTides.
    expect:
      status: ok
      topRecord: |
        =LDR  00000nam a2200000 i 4500
        =100  1\$aExample, Ann,$d1901-1999,$eauthor.
        =240  10$aGezeiten.$lEnglish
        =245  00$aTides.

  - name: gives a record without a main entry both fields of a work
    record: |
      =LDR  00000nz  a2200000n  4500
      =100  1\$aExample, Ann.$tGezeiten
    alsoOpen: |
      =LDR  00000nam a2200000 i 4500
      =240  10$aGezeit
      =245  00$aTides.
    expect:
      status: ok
      topRecord: |
        =LDR  00000nam a2200000 i 4500
        =100  1\$aExample, Ann.
        =240  10$aGezeiten
        =245  00$aTides.

  - name: keeps the relator of a meeting
    record: |
      =LDR  00000nz  a2200000n  4500
      =111  2\$aTide Fair$d(1990 :$cOslo, Norway)
    alsoOpen: |
      =LDR  00000nam a2200000 i 4500
      =711  2\$aTide Fair,$jauthor.
    expect:
      status: ok
      topRecord: |
        =LDR  00000nam a2200000 i 4500
        =711  2\$aTide Fair$d(1990 :$cOslo, Norway),$jauthor.

  - name: changes nothing when they agree
    record: |
      =LDR  00000nz  a2200000n  4500
      =100  1\$aExample, Ann,$d1901-1999
    alsoOpen: |
      =LDR  00000nam a2200000 i 4500
      =100  1\$aExample, Ann,$d1901-1999.$0http://example.org/a
    expect:
      status: ok
      messages:
        - The heading already agrees with the authority record.
      topRecord: |
        =LDR  00000nam a2200000 i 4500
        =100  1\$aExample, Ann,$d1901-1999.$0http://example.org/a

  - name: asks which of several records
    record: |
      =LDR  00000nz  a2200000n  4500
      =100  1\$aExample, Ann,$d1901-1999
    alsoOpen: |
      =LDR  00000nam a2200000 i 4500
      =100  1\$aExample, A.
      =245  00$aTides.

      =LDR  00000nam a2200000 i 4500
      =100  1\$aExemple, A.
      =245  10$aWaves.
    answers:
      - {set: {Record: "100 in Tides"}}
    expect:
      status: ok
      topRecord: |
        =LDR  00000nam a2200000 i 4500
        =100  1\$aExample, Ann,$d1901-1999.
        =245  00$aTides.

  - name: refuses a topic as an author
    record: |
      =LDR  00000nz  a2200000n  4500
      =150  \\$aTides
    alsoOpen: |
      =LDR  00000nam a2200000 i 4500
      =100  1\$aTides.
    expect:
      status: ok
      messages:
        - The heading of a 150 cannot go in field 100.
      topRecord: |
        =LDR  00000nam a2200000 i 4500
        =100  1\$aTides.

  - name: needs the cursor in a heading
    record: |
      =LDR  00000nz  a2200000n  4500
      =100  1\$aExample, Ann,$d1901-1999
    alsoOpen: |
      =LDR  00000nam a2200000 i 4500
      =245  00$aTides.
    expect:
      status: ok
      messages:
        - First put the cursor in a heading field of a bibliographic record. Then display the authority record.

  - name: refuses a reference record
    record: |
      =LDR  00000nz  a2200000n  4500
      =008  260101n|\bzannaabn\\\\\\\\\\|a\aaa\\\\\d
      =150  \\$aEbb
    expect:
      status: ok
      messages:
        - This is a reference record. Its heading is not for use in bibliographic records.

  - name: needs an authority record
    record: |
      =LDR  00000nam a2200000 i 4500
      =245  00$aTides.
    expect:
      status: ok
      messages:
        - Display the authority record for a name, a title or a subject first.
