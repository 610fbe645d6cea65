version: 1
pack: rekey
description: A rekey for one or two devices. Its keys must say when they end, which RFC 7906 §15 lets a template demand.

templates:
  - id: rekey
    cite: RFC 7906 §15, §19
    key-package-type: 2.999.7.2
    shape:
      content: signed-data
      contains:
        content: content-collection
        members:
          count: 1..2
          each:
            content: encrypted-key-package
            contains:
              content: signed-data
              contains:
                content: [symmetric-key-package, asymmetric-key-package]
                keys:
                  requires: [key-validity-period]
                  assert: has(key.attributes['key-validity-period'].doNotUseAfter)
