version: 1
pack: rfc7906
description: Everything. Receipts and errors are judged by RFC 7191 and RFC 5652 alone.

imports:
  - cms.yaml
  - ../encryption
  - path: ../rfc7906
    when: >-
      !(package.complete && size(package.payloads) > 0
        && package.payloads.all(payload, payload.mechanism in ['receipt', 'error']))
