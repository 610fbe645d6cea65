version: 1
about: The purposes of a signer without a path are not judged.
package:
  signed-data:
    signers: [{ key: ../context/pki/for-servers.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: noTrustAnchor
  findings:
    - rfc5280.path.anchored at signed-data/signer[0]
