# The records here are made up.
version: 1
macro: Add&Edit007.bas
defaults: true
cases:
  - name: presets an online resource
    record: |
      =LDR  00000nam a2200000 i 4500
      =008  260101s2020\\\\xxu\\\\\o\\\\\\\\\\\eng\d
      =245  00$aTides.
    expect:
      status: ok
      record: |
        =LDR  00000nam a2200000 i 4500
        =007  cr\unu
        =008  260101s2020\\\\xxu\\\\\o\\\\\\\\\\\eng\d
        =245  00$aTides.

  - name: presets a compact disc
    record: |
      =LDR  00000njm a2200000 i 4500
      =245  00$aTides.
      =300  \\$a1 audio disc ;$c4 3/4 in.
    expect:
      status: ok
      record: |
        =LDR  00000njm a2200000 i 4500
        =007  sd\fungnnmmneu
        =245  00$aTides.
        =300  \\$a1 audio disc ;$c4 3/4 in.

  - name: presets a colored map
    record: |
      =LDR  00000nem a2200000 i 4500
      =245  00$aTides.
      =300  \\$a1 map :$bcolor
    expect:
      status: ok
      record: |
        =LDR  00000nem a2200000 i 4500
        =007  aj\canzn
        =245  00$aTides.
        =300  \\$a1 map :$bcolor

  - name: presets a film
    record: |
      =LDR  00000ngm a2200000 i 4500
      =008  260101s2020\\\\xxu\\\\\\\\\\\\\\\m\eng\d
      =245  00$aTides.
    expect:
      status: ok
      record: |
        =LDR  00000ngm a2200000 i 4500
        =007  mu\uuuuuu
        =008  260101s2020\\\\xxu\\\\\\\\\\\\\\\m\eng\d
        =245  00$aTides.

  - name: edits the 007 at the cursor
    record: |
      =LDR  00000ngm a2200000 i 4500
      =007  vd\cvaizu
      =007  vf\cbahou
      =245  00$aTides.
    cursor: 2,6
    answers:
      - {set: {Code3: "k", Code7: "s"}}
    expect:
      status: ok
      record: |
        =LDR  00000ngm a2200000 i 4500
        =007  vd\cvaizu
        =007  vf\ckahos
        =245  00$aTides.

  - name: joins a reduction ratio to its range
    record: |
      =LDR  00000nam a2200000 i 4500
      =245  00$aTides.
    answers:
      - {set: {Category: "h Microform", Code1: "e", Code4: "b", Code5: "024"}}
    expect:
      status: ok
      record: |
        =LDR  00000nam a2200000 i 4500
        =007  he\uub024uuuu
        =245  00$aTides.

  - name: leaves a 007 as it was when nothing is changed
    record: |
      =LDR  00000nam a2200000 i 4500
      =007  he\bmb024baca
      =245  00$aTides.
    cursor: 007:6
    expect:
      status: ok

  - name: keeps fill characters
    record: |
      =LDR  00000nam a2200000 i 4500
      =007  cr\|||||||||||
      =245  00$aTides.
    cursor: 007:6
    answers:
      - {set: {Code2: "c"}}
    expect:
      status: ok
      record: |
        =LDR  00000nam a2200000 i 4500
        =007  cr\c||||||||||
        =245  00$aTides.

  - name: takes several braille codes
    record: |
      =LDR  00000nam a2200000 i 4500
      =008  260101s2020\\\\xxu\\\\\f\\\\\\\\\\\eng\d
      =245  00$aTides.
    answers:
      - {set: {Code1: "b", Code2: "ac"}}
    expect:
      status: ok
      record: |
        =LDR  00000nam a2200000 i 4500
        =007  fb\acuu\\u
        =008  260101s2020\\\\xxu\\\\\f\\\\\\\\\\\eng\d
        =245  00$aTides.

  - name: refuses a code that is not listed
    record: |
      =LDR  00000nam a2200000 i 4500
      =245  00$aTides.
    answers:
      - {set: {Code1: "q"}}
      - {set: {Code1: "b"}}
    expect:
      status: ok
      messages:
        - '"q" is not a code for specific material designation. Choose one from its list.'
      record: |
        =LDR  00000nam a2200000 i 4500
        =007  tb
        =245  00$aTides.

  - name: adds nothing twice
    record: |
      =LDR  00000nam a2200000 i 4500
      =007  tu
      =245  00$aTides.
    cursor: 245:6
    expect:
      status: ok
      messages:
        - The record already has this 007.

  - name: changes nothing on Cancel
    record: |
      =LDR  00000nam a2200000 i 4500
      =245  00$aTides.
    answers:
      - {button: "Cancel"}
    expect:
      status: ok

  - name: refuses an authority record
    record: |
      =LDR  00000nz  a2200000n  4500
      =100  1\$aExample, Ann
    expect:
      status: ok
      messages:
        - Open a bibliographic record first.
