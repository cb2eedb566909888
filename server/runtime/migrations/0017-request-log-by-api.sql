create index request_log_api on request_log (user_id, api, id);
create index request_log_api_failed on request_log (user_id, api, id) where status >= 400;
