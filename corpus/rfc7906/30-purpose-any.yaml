version: 1
about: A certificate for any purpose may sign key packages.
package:
  signed-data:
    signers: [{ key: ../context/odd-pki/for-anything.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { trust: ../context/odd-pki/root.cer }
expect:
  verdict: accepted
  usable: 1
  findings:
    - notice: rfc5280.crl.absent at signed-data/signer[0]
