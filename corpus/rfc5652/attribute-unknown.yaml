version: 1
about: An unknown attribute is a notice, and may have several values.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs: { key-province: 2.999.1, 2.999.9: !values [!raw "020101", !raw "020102"] }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
  findings:
    - notice: rfc5652.attribute.unknown at signed-data/signer[0]/2.999.9
