version: 1
about: In CMS an unknown unsigned attribute may repeat, as time stamps do.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          key-province: 2.999.1
        unsignedAttrs: [{ 2.999.9: !raw "020101" }, { 2.999.9: !raw "020102" }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { profile: cms, receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
  findings:
    - notice: rfc5652.attribute.unknown at signed-data/signer[0]/2.999.9
    - notice: rfc5652.attribute.unknown at signed-data/signer[0]/2.999.9
