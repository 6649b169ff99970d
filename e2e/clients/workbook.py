"""With openpyxl: `write FILE` saves a workbook as an HR export might be, and `read FILE` prints one's rows."""
import datetime
import sys

import openpyxl

command, path = sys.argv[1:]
if command == "read":
    for streaming in (False, True):
        for row in openpyxl.load_workbook(path, read_only=streaming).active.iter_rows():
            print(len(row), "|".join(f"{cell.data_type}:{cell.value}" for cell in row[:6] if cell.value))
    sys.exit()

book = openpyxl.Workbook()
book.active.append(["Read me"])
sheet = book.create_sheet("Staff")
sheet.append(["Staff on 4 March"])
sheet.append([])
sheet.append(["Employee ID", "First name", "Last name", "ZIP", "custom:hired", "Job title"])
sheet.append([7, "Zoë", "Quill", 2134, datetime.date(2024, 3, 4), "=1+1 club"])
sheet.append([123456789012345, "伟", "李", None, None, None])
sheet.append([9, "Jon", "Reed", None, None, "=A1"])
sheet["A4"].number_format = "000"
sheet["D4"].number_format = "00000"
sheet["F4"].data_type = "s"
book.save(path)
