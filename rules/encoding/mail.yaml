version: 1
pack: encoding
description: What the command says about the other parts of a MIME message that holds a package.

mail-remarks:
  bare-key: { id: input.key-not-checked, cite: RFC 2046 §5.1, severity: warning }
  opaque-part: { id: input.part-passed-over, cite: RFC 2046 §5.1, severity: notice }
  spared-part: { id: input.part-passed-over, cite: RFC 2046 §5.1, severity: notice }
  broken-signature: { id: input.part-passed-over, cite: RFC 2046 §5.1, severity: warning }
