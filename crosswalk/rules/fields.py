"""Apply field rules."""

from crosswalk.job import Job


class FieldRules:
    def __init__(self, directions, claims, book, target) -> None:
        self.claims = claims

    def apply(self, job: Job) -> None:
        job.first = dict(reversed(job.fields))
        for index, (tag, text) in enumerate(job.fields):
            if tag in self.claims:
                job.claimed.append((index, tag, text))
