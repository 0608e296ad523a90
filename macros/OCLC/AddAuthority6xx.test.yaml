# The records here are made up.
version: 1
macro: AddAuthority6xx.bas
cases:
  - name: adds a citation, and selects its first fill character
    record: |
      =LDR  00000nz  a2200000n  4500
      =040  \\$aDLC$beng$cDLC$dZZZ
      =100  1\$aExample, Ann
    answers:
      - {button: "OK"}
    expect:
      cursor: 3,6
      record: |
        =LDR  00000nz  a2200000n  4500
        =040  \\$aDLC$beng$cDLC$dZZZ
        =100  1\$aExample, Ann
        =670  \\$a∎, ∎:$btitle page (∎)

  - name: dates a search
    record: |
      =LDR  00000nz  a2200000n  4500
      =040  \\$aDLC$beng$cDLC$dZZZ
      =100  1\$aExample, Ann
    answers:
      - {set: {Template: "670 Source: a search of OCLC"}}
    expect:
      status: ok
      record: |
        =LDR  00000nz  a2200000n  4500
        =040  \\$aDLC$beng$cDLC$dZZZ
        =100  1\$aExample, Ann
        =670  \\$aOCLC, January 15, 2026$b(access point: ∎; usage: ∎)

  - name: names the library in series treatment
    record: |
      =LDR  00000nz  a2200000n  4500
      =040  \\$aDLC$beng$cDLC$dZZZ
      =100  1\$aExample, Ann
    answers:
      - {set: {Template: "645 Series traced"}}
    expect:
      status: ok
      record: |
        =LDR  00000nz  a2200000n  4500
        =040  \\$aDLC$beng$cDLC$dZZZ
        =100  1\$aExample, Ann
        =645  \\$at$5DPCC$5ZZZ

  - name: adds nothing twice
    record: |
      =LDR  00000nz  a2200000n  4500
      =100  1\$aExample, Ann
      =667  \\$aNon-Latin script reference not evaluated.
    answers:
      - {set: {Template: "667 Non-Latin reference not evaluated"}}
    expect:
      status: ok
      messages:
        - The record already has this field.

  - name: changes nothing on Cancel
    record: |
      =LDR  00000nz  a2200000n  4500
      =040  \\$aDLC$beng$cDLC$dZZZ
      =100  1\$aExample, Ann
    answers:
      - {button: "Cancel"}
    expect:
      status: ok

  - name: refuses a bibliographic record
    record: |
      =LDR  00000nam a2200000 i 4500
      =245  00$aTides.
    expect:
      status: ok
      messages:
        - Open an authority record or workform first.
