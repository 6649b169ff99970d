-- How the feed's files are read, as JSON; '' if nobody has saved that.
ALTER TABLE feeds ADD COLUMN mapping TEXT NOT NULL DEFAULT '';

-- The number that a spreadsheet shows for a rejected row of a file; 0 for any other record.
ALTER TABLE rejections ADD COLUMN row_number BIGINT NOT NULL DEFAULT 0;
