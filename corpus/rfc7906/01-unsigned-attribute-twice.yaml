version: 1
about: RFC 7906 lets no unsigned attribute repeat.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          key-province: 2.999.1
        unsignedAttrs: [{ 2.999.9: !raw "020101" }, { 2.999.9: !raw "020102" }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badAttributes
  findings:
    - rfc7906.attribute.once at signed-data/signer[0]/2.999.9
    - notice: rfc5652.attribute.unknown at signed-data/signer[0]/2.999.9
    - notice: rfc5652.attribute.unknown at signed-data/signer[0]/2.999.9
