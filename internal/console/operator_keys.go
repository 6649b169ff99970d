package console

import "time"

const keysPath = operatorPath + "/keys"

func listKeys(v *visit) error {
	keys, err := v.Store.SigningKeys(v.ctx(), time.Time{})
	if err != nil {
		return err
	}
	return render(v, "keys", "Signing keys", keys)
}

func rotateKeys(v *visit) error {
	return v.confirmed(question{"Rotate the signing keys?", "New keys sign from the next request on. Tokens under the old ones work until they expire.", "Rotate keys", keysPath},
		"The keys are rotated.", func() error { return v.admin().RotateKeys(v.ctx()) })
}
