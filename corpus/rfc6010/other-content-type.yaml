version: 1
about: The signer may sign only asymmetric key packages.
package:
  signed-data:
    signers: [{ key: ../context/asymmetric-only.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: notAuthorized
  findings:
    - rfc6010.content-type at signed-data/symmetric-key-package
