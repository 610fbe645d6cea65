version: 1
about: Attributes must be DER even where CMS takes BER.
package:
  enveloped-data:
    recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
    unprotectedAttrs: { 2.999.9: !raw "02810101" }
    content:
      authenticated-data:
        recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
        authAttrs: { content-hints: symmetric-key-package }
        unauthAttrs: { 2.999.9: !raw "02810101" }
        content:
          signed-data:
            signers:
              - key: ../context/source.pem
                signedAttrs: { key-province: 2.999.1, content-hints: symmetric-key-package }
                unsignedAttrs: { 2.999.9: !raw "02810101" }
            content:
              content-with-attributes:
                attrs: { 2.999.9: !raw "02810101" }
                content:
                  symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badUnauthAttrs
  findings:
    - rfc7906.unauthenticated-attributes at enveloped-data/authenticated-data/2.999.9
    - rfc7906.attribute.der at enveloped-data/2.999.9
    - rfc7906.attribute.der at enveloped-data/authenticated-data/2.999.9
    - rfc7906.attribute.der at enveloped-data/authenticated-data/signed-data/signer[0]/2.999.9
    - rfc7906.attribute.der at enveloped-data/authenticated-data/signed-data/content-with-attributes/2.999.9
    - encryption.no-loose-parts at enveloped-data
    - notice: rfc5652.attribute.unknown at enveloped-data/2.999.9
    - notice: rfc5652.attribute.unknown at enveloped-data/authenticated-data/2.999.9
    - notice: rfc5652.attribute.unknown at enveloped-data/authenticated-data/signed-data/signer[0]/2.999.9
    - notice: rfc5652.attribute.unknown at enveloped-data/authenticated-data/signed-data/content-with-attributes/2.999.9
