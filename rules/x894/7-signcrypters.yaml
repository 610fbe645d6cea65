version: 1
pack: x894
description: Whom each signcrypter is for, and the path of its sender. Neither needs an opener.
stage: trust

rules:
  # If all are for someone else, rfc5652.decryption.recipient says so.
  - id: x894.signcrypter.set-aside
    cite: ITU-T X.894 §7.2
    each: layer
    when: layer.mechanism == 'external'
    assert: "!layer.recipients.exists(r, r.setAside)"
    severity: notice
    error: noMatchingRecipientInfo
    message: >-
      Signcrypters for someone else are set aside, and their senders and signatures are not checked:
      {size(layer.recipients.filter(r, r.setAside))} of {size(layer.recipients)}.

  # An opener that vouches for the sender has anchors of its own.
  - id: x894.sender.anchored
    cite: ITU-T X.894 §7.2, RFC 5280 §6.1
    each: recipient
    when: has(recipient.sender) && !layer.provesOrigin
    assert: recipient.senderTrust != 'no-path'
    error: noTrustAnchor
    message: "The sender is not trusted: {recipient.senderProblem}."

  - id: x894.sender.valid
    cite: ITU-T X.894 §7.2, RFC 5280 §6.1
    each: recipient
    when: has(recipient.sender)
    assert: recipient.senderTrust != 'invalid'
    error: badCertificate
    message: "The sender is not trusted: {recipient.senderProblem}."

  - id: x894.sender.not-revoked
    cite: ITU-T X.894 §7.2, RFC 5280 §6.3
    each: recipient
    when: has(recipient.sender)
    assert: recipient.senderTrust != 'revoked'
    error: revokedCertificate
    message: "The sender is not trusted: {recipient.senderProblem}."

  - id: x894.sender.crl-required
    cite: ITU-T X.894 §7.2, RFC 5280 §6.3.3
    each: recipient
    when: package.requireCrl && has(recipient.sender)
    assert: "!has(recipient.senderWithoutCrl)"
    error: badCertificate
    message: No valid, current CRL covers the certificate of {recipient.senderWithoutCrl}, and CRLs are required.
