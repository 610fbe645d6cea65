version: 1
pack: cms
description: Any CMS message or plain RFC 6031 package. RFC 7906's attributes are known, but its demands are left out.

imports:
  - ../encoding
  - ../algorithms
  - ../rfc5280
  - ../rfc5652
  - ../rfc2634
  - ../rfc3274
  - ../rfc4073
  - ../rfc4108
  - ../rfc5035
  - ../rfc5083
  - ../rfc5755
  - ../rfc5958
  - ../rfc6010
  - ../rfc6019
  - ../rfc6031
  - ../rfc6032
  - ../rfc6211
  - ../rfc7191
  - ../rfc9629
  - ../x894
  - ../templates
  - { path: ../rfc7906, rules: false }
