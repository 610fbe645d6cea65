version: 1
about: A name of the type dn must hold a distinguished name.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1,
      key-package-receivers: [{ sirEntity: { sirenType: dn, sirenValue: !text CN=Device 1 } }] } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badSignedAttrs
  findings:
    - rfc7191.entity-name.dn at signed-data/signer[0]/key-package-receivers[0]/sirEntity
    - rfc7906.key-package-receivers.listed at signed-data/signer[0]/key-package-receivers
