# The records here are made up.
version: 1
macro: Lesson3Errors.bas
cases:
  - name: divides the price
    answers:
      - {text: "59.85/3"}
    expect:
      status: ok
      messages:
        - Each copy costs 19.95

  - name: asks again after each error that it expects
    answers:
      - {text: "ten"}
      - {text: "10/0"}
      - {button: "Cancel"}
    expect:
      status: ok
      messages:
        - Give two numbers with a slash between them.
        - There must be at least one copy.

  - name: reports any other error
    answers:
      - {text: "10/40000"}
    expect:
      status: ok
      messages:
        - "Error 6: Overflow"
