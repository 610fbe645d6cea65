version: 1
pack: x894
description: The attributes that Annex A adds to those that a signer may sign. They speak of the content, not of keys.

attributes:
  x894-signer-info:
    oid: 0.0.24.894.2.0
    type: SignerInfo
    cite: ITU-T X.894 Annex A.1
    multi-valued: true
    inherited: false
    replaceable: true
  x894-signer-infos:
    oid: 0.0.24.894.2.1
    type: { set-of: SignerInfo }
    cite: ITU-T X.894 Annex A.1
    multi-valued: true
    inherited: false
    replaceable: true
  x894-content-location:
    oid: 0.0.24.894.2.2
    type: UTF8String
    cite: ITU-T X.894 Annex A.1
    multi-valued: true
    inherited: false
    replaceable: true

rules:
  - id: x894.attributes.placement
    cite: ITU-T X.894 Annex A.1
    attribute: [x894-signer-info, x894-signer-infos, x894-content-location]
    allowed-in: [signed]
