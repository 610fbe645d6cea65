version: 1
pack: monthly-edition
description: "One month of symmetric keys: an edition, with a segment for each day (RFC 7906 §10)."

templates:
  - id: monthly-edition
    cite: RFC 7906 §19
    key-package-type: 2.999.7.1
    shape:
      content: signed-data
      signers: { count: 1 }
      requires: [key-purpose]
      forbids: [key-duration]
      contains:
        content: symmetric-key-package
        requires: [key-algorithm]
        values: { key-use: tek }
        keys:
          count: 28..31
          requires: [tsec-nomenclature]
          # One on the package would give every key the same segment.
          assert: has(key.own['tsec-nomenclature'].editionID) && has(key.own['tsec-nomenclature'].segmentID)
