# The records here are made up.
version: 1
macro: ClearELvl3Workform.bas
cases:
  - name: puts prompts in place of the description
    record: |
      =LDR  00000nam a22000003i 4500
      =020  \\$a9780000000019
      =100  1\$aEXAMPLE, ANN.
      =245  10$aTIDES.
      =260  \\$bEXAMPLE PRESS$c2020.
      =520  \\$aA blurb.
      =590  \\$aGift.
      =650  \4$aSea.
      =856  42$uhttp://example.org/
      =938  \\$aVendor
    answers:
      - {button: "OK"}
    expect:
      status: ok
      record: |
        =LDR  00000nam a2200000|i 4500
        =020  \\$a9780000000019
        =100  1\$e
        =245  ∎∎$b$c
        =260  \\$b$c
        =264  \1$b$c
        =300  \\$b$c
        =336  \\$b$2
        =337  \\$b$2
        =338  \\$b$2
        =490  ∎\$v
        =590  \\$aGift.
        =700  1\$e
        =830  \0$v
        =856  42$uhttp://example.org/
        =938  \\$aVendor

  - name: clears only the chosen groups
    record: |
      =LDR  00000nam a22000003i 4500
      =020  \\$a9780000000019
      =100  1\$aEXAMPLE, ANN.
      =245  10$aTIDES.
      =260  \\$bEXAMPLE PRESS$c2020.
      =520  \\$aA blurb.
      =590  \\$aGift.
      =650  \4$aSea.
      =856  42$uhttp://example.org/
      =938  \\$aVendor
    answers:
      - {set: {Names: 0, Titles: 0, Description: 0, Series: 0, Notes: 0}}
    expect:
      status: ok
      record: |
        =LDR  00000nam a2200000|i 4500
        =020  \\$a9780000000019
        =100  1\$aEXAMPLE, ANN.
        =245  10$aTIDES.
        =260  \\$bEXAMPLE PRESS$c2020.
        =520  \\$aA blurb.
        =590  \\$aGift.
        =856  42$uhttp://example.org/
        =938  \\$aVendor

  - name: changes nothing on Cancel
    record: |
      =LDR  00000nam a22000003i 4500
      =020  \\$a9780000000019
      =100  1\$aEXAMPLE, ANN.
      =245  10$aTIDES.
      =260  \\$bEXAMPLE PRESS$c2020.
      =520  \\$aA blurb.
      =590  \\$aGift.
      =650  \4$aSea.
      =856  42$uhttp://example.org/
      =938  \\$aVendor
    answers:
      - {button: "Cancel"}
    expect:
      status: ok

  - name: refuses a full record
    record: |
      =LDR  00000nam a2200000 i 4500
      =245  00$aTides.
    expect:
      status: ok
      messages:
        - This is not an abbreviated record (ELvl 3), so nothing was cleared.

  - name: refuses an authority record
    record: |
      =LDR  00000nz  a2200000n  4500
      =100  1\$aExample, Ann
    expect:
      status: ok
      messages:
        - Open a bibliographic record first.

  - name: gives a serial its own prompts
    record: |
      =LDR  00000nas a22000003i 4500
      =245  00$aTide tables.
      =310  \\$aAnnual
    answers:
      - set: {Names: 0, Titles: 0, Series: 0, Subjects: 0}
    expect:
      status: ok
      record: |
        =LDR  00000nas a2200000|i 4500
        =245  00$aTide tables.
        =260  \\$b$c
        =264  \1$b$c
        =300  \\$b$c
        =310  \\$b
        =336  \\$b$2
        =337  \\$b$2
        =338  \\$b$2
