package store

// NextVersion returns the version that follows one, for an ETag. It goes by the
// clock, so that after a restore no version comes again with other content.
func (tx *Tx) NextVersion(version int64) int64 {
	if version == 0 {
		return 1
	}
	return max(version+1, tx.Now.UnixMilli())
}
