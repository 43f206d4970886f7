from datetime import datetime, timezone
from uuid import UUID, uuid4

from fastapi import FastAPI, HTTPException

from .models import NewParcel, Parcel, ParcelPatch

app = FastAPI(title="Parcels")

parcels: dict[UUID, Parcel] = {}


@app.get("/api/parcels")
def list_parcels() -> list[Parcel]:
    """Newest first."""
    return list(reversed(parcels.values()))


@app.post("/api/parcels", status_code=201)
def create_parcel(parcel: NewParcel) -> Parcel:
    stored = Parcel(**parcel.model_dump(), id=uuid4(), created=datetime.now(timezone.utc))
    parcels[stored.id] = stored
    return stored


@app.patch("/api/parcels/{parcel_id}")
def update_parcel(parcel_id: UUID, patch: ParcelPatch) -> Parcel:
    if parcel_id not in parcels:
        raise HTTPException(404, "There is no such parcel. The server forgets them when it restarts.")
    parcels[parcel_id] = parcels[parcel_id].model_copy(update=patch)
    return parcels[parcel_id]
