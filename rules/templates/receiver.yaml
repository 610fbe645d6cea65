version: 1
pack: templates
description: A receiver that lists templates takes nothing else.

rules:
  - id: templates.receiver
    cite: RFC 7906 §19
    each: package
    assert: "!has(package.mismatches)"
    error: badKeyPackage
    message: >-
      This receiver takes only packages that fit one of its templates, and this fits none: {package.mismatches}.
